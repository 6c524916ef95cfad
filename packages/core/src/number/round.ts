import { fixedDigits, POWERS_OF_TEN } from "./digits.js";

/** A number that is not negative, as `digits[0].digits[1…]` × 10^`exponent`. */
export interface Scientific {
  readonly digits: string;
  readonly exponent: number;
}

/** No double has more decimals than this. */
const MAX_PLACES = 1074;

/**
 * Rounds `value` × 10^`places` to a whole number of at most 15 digits, or gives -1 if doubles cannot tell.
 * One multiplication or division can move a value onto a half, but never across one, so only a half is unsure.
 */
export function quickScaled(value: number, places: number): number {
  if (Math.abs(places) > 15) return -1;
  const power = POWERS_OF_TEN[Math.abs(places)] as number;
  const scaled = places < 0 ? value / power : value * power;
  const rounded = Math.floor(scaled + 0.5);
  return scaled < 1e15 && rounded - scaled < 0.5 ? rounded : -1;
}

/** The digits of `value` × 10^`places`, rounded exactly. A tie goes to the even neighbour. */
export function exactScaled(value: number | bigint, places: number): string {
  if (places > MAX_PLACES) return exactScaled(value, MAX_PLACES) + "0".repeat(places - MAX_PLACES);
  let whole = value;
  let divisor = 10n ** BigInt(Math.max(-places, 0));
  for (; typeof whole === "number" && whole % 1 > 0; whole *= 2) divisor *= 2n;
  const dividend = BigInt(whole) * 10n ** BigInt(Math.max(places, 0));
  const quotient = dividend / divisor;
  return String((dividend % divisor) * 2n + (quotient % 2n) > divisor ? quotient + 1n : quotient);
}

/** Writes a finite `value` that is not negative with `places` decimals, rounded as CPython does. */
export function fixed(value: number, places: number): string {
  const scaled = quickScaled(value, places);
  return scaled < 0 ? withPoint(exactScaled(value, places), places) : fixedDigits(scaled, places);
}

/** Rounds a finite `value` above zero to `count` significant digits, as CPython does. */
export function significant(value: number | bigint, count: number): Scientific {
  // The guess errs on the low side, which shows as a digit too many. So does rounding up to a power of ten.
  const guess = typeof value === "number" ? Math.floor(Math.log10(value) - 1e-9) : String(value).length - 1;
  for (let exponent = guess; ; exponent++) {
    const places = count - 1 - exponent;
    const scaled = typeof value === "number" ? quickScaled(value, places) : -1;
    const digits = scaled < 0 ? exactScaled(value, places) : fixedDigits(scaled);
    if (digits.length === count) return { digits, exponent };
  }
}

/** Puts a point before the last `places` digits, with zeros in front where there are too few. */
export function withPoint(digits: string, places: number): string {
  if (places === 0) return digits;
  return (digits.slice(0, -places) || "0") + "." + digits.slice(-places).padStart(places, "0");
}
