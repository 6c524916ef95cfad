import { tabledDigits } from "./digits.js";
import { floatText } from "./float.js";

/** Python's `str` of a number: a safe integer is an `int`, and any other number a `float`. */
export function numberText(value: number): string {
  const magnitude = Math.abs(value);
  if (Number.isSafeInteger(value)) return tabledDigits(magnitude, 1, false, value < 0) ?? String(value);
  // In this range both languages spell a fraction alike.
  if (magnitude >= 1e-4 && magnitude < 2 ** 53) return String(value);
  return (value < 0 ? "-" : "") + floatText(magnitude);
}
