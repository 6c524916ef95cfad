import { type Decimal, positional, shortestDecimal } from "./decimal.js";
import { fixed, significant } from "./round.js";

const DEFAULT_PRECISION = 6;
/** Python writes a float in full from 10^-4, and with no precision given, up to 10^16. */
const MIN_POINT = -3;
const MAX_SHORTEST_POINT = 16;

/**
 * Writes a finite `value` that is not negative under the type `e`, `f`, `g` or none.
 * `alternate` is the `#` option: it keeps the point, and for `g` the trailing zeros.
 */
export function floatText(
  value: number,
  type: string,
  precision: number | undefined,
  alternate: boolean,
): string {
  const places = precision ?? DEFAULT_PRECISION;
  if (type === "f") return fixed(value, places) + (alternate && places === 0 ? "." : "");
  if (type === "e") return scientific(significant(value, places + 1), places, alternate);

  const isShortest = type === "" && precision === undefined;
  const count = Math.max(places, 1);
  const decimal = isShortest ? shortestDecimal(value) : significant(value, count);
  const length = alternate && !isShortest ? count : lengthWithoutZeros(decimal.digits);
  // With no type, a float always shows a decimal, and that takes the place of one digit.
  const minPlaces = type === "" ? 1 : 0;
  const maxPoint = isShortest ? MAX_SHORTEST_POINT : count - minPlaces;
  if (decimal.point < MIN_POINT || decimal.point > maxPoint)
    return scientific(decimal, length - 1, alternate);
  return withPoint(decimal, Math.max(length - decimal.point, minPlaces), alternate);
}

/** Writes a number from `digits[0].digits[1…]` and an exponent of at least two digits. */
export function scientific({ digits, point }: Decimal, places: number, alternate: boolean): string {
  const exponent = String(Math.abs(point - 1)).padStart(2, "0");
  return `${withPoint({ digits, point: 1 }, places, alternate)}e${point > 0 ? "+" : "-"}${exponent}`;
}

function withPoint(decimal: Decimal, places: number, alternate: boolean): string {
  return positional(decimal, places) + (alternate && places === 0 ? "." : "");
}

function lengthWithoutZeros(digits: string): number {
  let length = digits.length;
  while (length > 1 && digits[length - 1] === "0") length--;
  return length;
}
