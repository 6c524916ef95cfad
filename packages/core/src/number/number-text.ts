import { quickDigits } from "./digits.js";
import { floatText } from "./float.js";

/** Python's `str` of a number: a safe integer is an `int`, and any other number a `float`. */
export function numberText(value: number): string {
  const magnitude = Math.abs(value);
  const digits = Number.isInteger(value) && quickDigits(magnitude, 1, 0);
  if (digits) return value < 0 ? "-" + digits : digits;
  // In this range both languages spell a number alike.
  if (magnitude >= 1e-4 && magnitude < 2 ** 53) return String(value);
  return (value < 0 ? "-" : "") + floatText(magnitude);
}
