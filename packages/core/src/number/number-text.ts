import { wholeDigits } from "./digits.js";
import { floatText } from "./float.js";
import { nonFiniteText } from "./render-number.js";

/** Python's `str` of a number: a safe integer is an `int`, and any other number a `float`. */
export function numberText(value: number): string {
  const magnitude = Math.abs(value);
  const text = Number.isSafeInteger(value) ? wholeDigits(magnitude) : floatRepr(magnitude);
  return value < 0 ? `-${text}` : text;
}

function floatRepr(magnitude: number): string {
  // In this range a number that is not whole is spelt alike in both languages.
  if (magnitude >= 1e-4 && magnitude <= Number.MAX_SAFE_INTEGER) return String(magnitude);
  return Number.isFinite(magnitude) ? floatText(magnitude, "", undefined, false) : nonFiniteText(magnitude);
}
