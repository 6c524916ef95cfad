import { fixed, type Scientific, significant, withPoint } from "./round.js";

export const DEFAULT_PRECISION = 6;
/** Python writes a float in full from 10^-4, and with no precision given, below 10^16. */
const MIN_EXPONENT = -4;
const MAX_SHORTEST_EXPONENT = 16;

/**
 * Writes a `value` that is not negative under the type `e`, `f`, none, or else `g`.
 * `alternate` is the `#` option: it keeps the point, and for `g` the trailing zeros.
 */
export function floatText(value: number, type = "", precision?: number, alternate = false): string {
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "nan";
  const places = precision ?? DEFAULT_PRECISION;
  if (type === "f") return fixed(value, places) + (alternate && places === 0 ? "." : "");

  const isShortest = type === "" && precision === undefined;
  const count = type === "e" ? places + 1 : places || 1;
  const { digits, exponent } = isShortest || value === 0 ? shortest(value) : significant(value, count);
  const length = type === "e" || (alternate && !isShortest) ? count : lengthWithoutZeros(digits);
  // With no type, a float always shows a decimal, and that takes the place of one digit.
  const minPlaces = type === "" ? 1 : 0;
  const limit = isShortest ? MAX_SHORTEST_EXPONENT : count - minPlaces;
  const isInFull = type !== "e" && exponent >= MIN_EXPONENT && exponent < limit;

  const decimals = isInFull ? Math.max(length - 1 - exponent, minPlaces) : length - 1;
  const size = isInFull ? exponent + 1 + decimals : length;
  const figure =
    withPoint(digits.slice(0, size).padEnd(size, "0"), decimals) + (alternate && decimals === 0 ? "." : "");
  return isInFull
    ? figure
    : figure + (exponent < 0 ? "e-" : "e+") + String(Math.abs(exponent)).padStart(2, "0");
}

/** The fewest digits that read back as `value`. JavaScript and Python pick the same ones. */
function shortest(value: number): Scientific {
  const [mantissa = "", exponent] = value.toExponential().split("e");
  return { digits: mantissa.replace(".", ""), exponent: Number(exponent) };
}

function lengthWithoutZeros(digits: string): number {
  let length = digits.length;
  while (length > 1 && digits[length - 1] === "0") length--;
  return length;
}
