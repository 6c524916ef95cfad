import type { Zone } from "../zone/zone.js";
import { endOfMatch, fold, foldText, SPACE } from "./fold.js";
import type { Step } from "./steps.js";

/** Where a reading of one text stands. */
export interface Cursor {
  readonly text: string;
  readonly zone: Zone;
  /** What the last step read. For a zone's name it is an offset, which the name may yet overrule. */
  value: number;
}

export const NO_MATCH = -1;

const ZERO = 0x30;
const MINUS = 0x2d;

/**
 * Reads a step at `start`, and gives the end of its longest match before `limit`, or `NO_MATCH`. To try a shorter
 * match, as a regular expression would, call it again with that end as the limit.
 */
export function readStep(step: Step, cursor: Cursor, start: number, limit: number): number {
  switch (step.kind) {
    case "text":
    case "name":
      return readSpelling(step, cursor, start, limit);
    case "number": {
      if (!step.takesSpaces) return readNumber(step, cursor, start, limit);
      // The spaces count towards the width.
      const digitsStart = afterPadding(step, cursor.text, start);
      return readNumber(step, cursor, digitsStart, Math.min(limit, start + step.maxDigits + 1));
    }
    case "fraction": {
      const end = readNumber(step, cursor, start, limit);
      cursor.value *= 10 ** (step.maxDigits - (end - start));
      return end;
    }
    case "epoch": {
      const isNegative = cursor.text.charCodeAt(start) === MINUS;
      const end = readNumber(step, cursor, isNegative ? start + 1 : start, limit);
      if (isNegative) cursor.value = -cursor.value;
      return end;
    }
    case "offset":
      return readOffset(cursor, start, limit);
    case "zone":
      return readZoneName(cursor, start, limit);
  }
}

function readSpelling({ spellings }: Step, cursor: Cursor, start: number, limit: number): number {
  for (const { codes, value } of spellings) {
    const end = endOfMatch(cursor.text, start, codes);
    if (end !== NO_MATCH && end < limit) {
      cursor.value = value;
      return end;
    }
  }
  return NO_MATCH;
}

function afterPadding({ maxDigits }: Step, text: string, start: number): number {
  let at = start;
  while (at < start + maxDigits - 1 && at < text.length && fold(text.charCodeAt(at)) === SPACE) at++;
  return at;
}

function readNumber(step: Step, cursor: Cursor, start: number, limit: number): number {
  const { text } = cursor;
  const most = step.widthsAfter.length === 0 ? step.maxDigits : digitsToSpare(step, text, start);
  const stop = Math.min(start + most, limit - 1, text.length);
  let end = NO_MATCH;
  let value = 0;
  for (let at = start; at < stop; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    value = value * 10 + digit;
    if (digit < 0 || digit > 9 || value > step.max) break;
    if (value >= step.min && at + 1 - start >= step.minDigits) {
      cursor.value = value;
      end = at + 1;
    }
  }
  return end;
}

/** With `%-H%M`, "123" was written for 1:23, though 12:03 would fit too. */
function digitsToSpare({ maxDigits, widthsAfter }: Step, text: string, start: number): number {
  const reach = widthsAfter.reduce((sum, width) => sum + width, maxDigits);
  let digits = text.slice(start, start + reach).search(/\D|$/);
  for (const width of widthsAfter) {
    if (digits <= width) break;
    digits -= width;
  }
  return Math.min(digits, maxDigits);
}

const OFFSET = /^(?:Z|([+-])([01]\d|2[0-3])(:?)([0-5]\d)(?:\3([0-5]\d))?)/i;
const LONGEST_OFFSET = "+00:00:00".length;

function readOffset(cursor: Cursor, start: number, limit: number): number {
  const match = OFFSET.exec(cursor.text.slice(start, Math.min(start + LONGEST_OFFSET, limit - 1)));
  if (match === null) return NO_MATCH;
  const [whole, sign, hours, , minutes, seconds] = match;
  cursor.value = toOffset(sign, hours, minutes, seconds);
  return start + whole.length;
}

function toOffset(sign = "+", hours = "0", minutes = "0", seconds = "0"): number {
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === "-" ? -size : size;
}

/** What `%Z` writes for a zone that has no letters is an offset, such as `GMT+5:30`. */
const OFFSET_NAME = /^(?:UTC|GMT(?:([+-])(1\d|2[0-3]|\d)(?::([0-5]\d)(?::([0-5]\d))?)?)?)/i;
const LONGEST_NAME = "GMT+00:00:00".length;

function readZoneName(cursor: Cursor, start: number, limit: number): number {
  const text = cursor.text.slice(start, Math.min(start + LONGEST_NAME, limit - 1));
  const [whole = "", ...parts] = OFFSET_NAME.exec(text) ?? [];
  let length = whole.length;
  cursor.value = toOffset(...parts);
  for (const { letters, offset } of cursor.zone.names ?? []) {
    if (letters.length > length && endOfMatch(text, 0, foldText(letters)) !== NO_MATCH) {
      length = letters.length;
      cursor.value = offset;
    }
  }
  return length === 0 ? NO_MATCH : start + length;
}
