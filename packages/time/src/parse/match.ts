import { describe } from "@fmt/core/kit";
import type { Zone } from "../zone/zone.js";
import { SPACE, skipSpaces } from "./fold.js";
import { cannotRead, type Match } from "./found.js";
import { type Cursor, NO_MATCH, readStep } from "./read-step.js";
import type { Step } from "./steps.js";

/**
 * Numbers with nothing between them can be cut in many ways: to find that "112024" is 1 January, `%m%d%Y` must try
 * November first. The search for another cut may cover this many characters and steps, which is far more than any
 * real date takes, and keeps the time linear.
 */
const MAX_SEARCH = 100_000;

/** Fits a text to the steps of a pattern, as Python's regular expression would. White space around it is skipped. */
export function match(text: string, steps: readonly Step[], zone: Zone): Match {
  const cursor: Cursor = { text, zone, value: 0 };
  const starts: number[] = new Array(steps.length + 1);
  const values: number[] = new Array(steps.length);
  // A pattern that starts with a space needs its white space.
  starts[0] = steps[0]?.spellings[0]?.codes[0] === SPACE ? 0 : skipSpaces(text, 0);
  let index = 0;
  let limit = text.length + 1;
  let firstTry: readonly number[] | undefined;
  let searched = 0;
  for (;;) {
    const start = starts[index] as number;
    const isDone = index === steps.length;
    if (isDone && skipSpaces(text, start) === text.length) return { text, starts, values };
    const end = isDone ? NO_MATCH : readStep(steps[index] as Step, cursor, start, limit);
    if (end !== NO_MATCH) {
      values[index++] = cursor.value;
      starts[index] = end;
      limit = text.length + 1;
      continue;
    }
    firstTry ??= starts.slice(0, index + 1);
    searched += text.length + steps.length;
    if (index === 0 || searched > MAX_SEARCH) throw misfit(text, steps, firstTry);
    limit = start;
    index--;
  }
}

/** Says where the longest reading of each step came to a stop, which is where a person would look. */
function misfit(text: string, steps: readonly Step[], starts: readonly number[]): RangeError {
  const stopped = starts.length - 1;
  // Of month "13" only the 1 was read, and the step after it is not to blame.
  const isCutShort =
    readsDigits(steps[stopped - 1]) &&
    !readsDigits(steps[stopped]) &&
    /\d/.test(text.charAt(starts[stopped] as number));
  const index = isCutShort ? stopped - 1 : stopped;
  const start = starts[index] as number;
  const found = start === text.length ? "the end" : describe(text.slice(start));
  return cannotRead(text, start, `expected ${steps[index]?.words ?? "the end"}, got ${found}`);
}

function readsDigits(step: Step | undefined): boolean {
  return step !== undefined && step.maxDigits > 0;
}
