import { describe } from "../input/describe.js";
import { errorAt, type FormatError, type FormatErrorCode, type Place } from "../input/format-error.js";
import { isDecimalObject } from "../number/decimal.js";

/** The error for a value and a type that do not go together. `rule` says what was expected. */
export function cannotFormat(
  value: unknown,
  type: string,
  place: Place,
  rule: string,
  code: FormatErrorCode = "INVALID_VALUE",
): FormatError {
  const action = `Cannot format ${describe(value)}${type && ` with type ${describe(type)}`}`;
  return errorAt(place, code, action, rule);
}

/** `rule`, and the way out if `value` is a decimal object, which its owner thinks of as a number. */
export function withDecimalHint(rule: string, value: unknown): string {
  return isDecimalObject(value) ? `${rule}; a decimal object must be finite, and needs type f, F or %` : rule;
}

/** Passes on what the user's own `source` made of `value`, if that is a string. */
export function checkResult(result: unknown, value: unknown, source: string, place: Place): string {
  if (typeof result === "string") return result;
  throw cannotFormat(value, "", place, `expected ${source} to return a string, got ${describe(result)}`);
}

/** The place of a spec that is not part of a template, or of a whole template. */
export function wholeOf(text: string): Place {
  return { template: text, start: 0, end: text.length };
}
