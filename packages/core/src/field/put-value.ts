import { digitCount, putFraction, putWhole, QUICK_LIMIT } from "../number/digits.js";
import { roundIfSure } from "../number/round.js";
import { putCode, putIfAscii, putRun, putText, takeText } from "../runtime/text-buffer.js";
import type { Align } from "../width/padding.js";
import { type Layout, type Layouts, MAX_WIDTH, NO_SIGN, staysBare } from "./layouts.js";

const MAX_TEXT_LENGTH = 64;

/** No value that a layout puts is longer than this. Text may take no columns, and so get the whole padding. */
export const MAX_VALUE_LENGTH = MAX_TEXT_LENGTH + MAX_WIDTH;

/** In place of an index: the value needs its type. */
export const NO_FIT = -1;

const MINUS = 0x2d;
const PERCENT = 0x25;

/** Writes one value by a layout, or gives nothing if it needs its type. */
export function laidOut(value: unknown, layouts: Layouts): string | undefined {
  if (staysBare(value, layouts)) return `${value}`;
  const end = putValue(0, value, layouts);
  return end === NO_FIT ? undefined : takeText(end);
}

/** Puts a value into the buffer. It gives the index after it, or `NO_FIT`. */
export function putValue(at: number, value: unknown, { text, number }: Layouts): number {
  if (typeof value === "number") return number ? putNumber(at, value, number) : NO_FIT;
  return typeof value === "string" && text ? putString(at, value, text) : NO_FIT;
}

function putString(at: number, text: string, layout: Layout): number {
  const { length } = text;
  if (length > MAX_TEXT_LENGTH) return NO_FIT;
  const isAscii = putIfAscii(putFill(at, length, layout), text);
  return isAscii ? at + Math.max(length, layout.width) : putMeasured(at, text, layout);
}

function putMeasured(at: number, text: string, { width, align, fillCode, ruler }: Layout): number {
  const gap = width === 0 ? 0 : Math.max(width - ruler.measure(text), 0);
  const before = gapBefore(gap, align);
  return putRun(putText(putRun(at, fillCode, before), text), fillCode, gap - before);
}

function putNumber(at: number, value: number, layout: Layout): number {
  const { width, scale, isPercent } = layout;
  const magnitude = Math.abs(isPercent ? value * 100 : value);
  // Whether -0 shows its sign depends on the type.
  if (!(magnitude < QUICK_LIMIT - 1) || (value === 0 && Object.is(value, -0))) return NO_FIT;
  // Cutting the whole part off is quicker than dividing the rounded figure, but leaves a carry to see to.
  let whole = magnitude | 0;
  let fraction = 0;
  if (layout.rounds) {
    const scaled = roundIfSure(magnitude * scale);
    if (Number.isNaN(scaled)) return NO_FIT;
    if (scaled === (whole + 1) * scale) whole++;
    fraction = (scaled - whole * scale) | 0;
  } else if (whole !== magnitude) return NO_FIT;

  const signCode = value < 0 ? MINUS : layout.plusCode;
  const signLength = signCode === NO_SIGN ? 0 : 1;
  let start = at;
  if (width > 0) {
    const digits = digitCount(whole);
    const commas = layout.hasCommas ? ((digits - 1) / 3) | 0 : 0;
    const decimals = layout.places > 0 ? 1 + layout.places : 0;
    start = putFill(at, signLength + digits + commas + decimals + (isPercent ? 1 : 0), layout);
  }
  if (signLength > 0) putCode(layout.align === "=" ? at : start, signCode);
  const end = putFraction(putWhole(start + signLength, whole, layout.hasCommas), fraction, layout.places);
  return Math.max(isPercent ? putCode(end, PERCENT) : end, at + width);
}

/** Fills the whole width, and says where a value of `length` goes on top. A loop of steady length is quicker. */
function putFill(at: number, length: number, { width, align, fillCode }: Layout): number {
  putRun(at, fillCode, width);
  return at + gapBefore(Math.max(width - length, 0), align);
}

function gapBefore(gap: number, align: Align): number {
  return align === "<" ? 0 : align === "^" ? gap >> 1 : gap;
}
