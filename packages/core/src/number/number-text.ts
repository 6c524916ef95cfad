import { TABLE_LIMIT, wholeDigits } from "./digits.js";
import { floatText } from "./float.js";

/** Python's `str` of a number: a safe integer is an `int`, and any other number a `float`. */
export function numberText(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude < TABLE_LIMIT && Number.isInteger(value)) return wholeDigits(magnitude | 0, false, value < 0);
  // In this range both languages spell a number alike.
  if (magnitude >= 1e-4 && magnitude < 2 ** 53) return String(value);
  return (value < 0 ? "-" : "") + floatText(magnitude);
}
