import { MAX_QUICK_PLACES, quickDigits } from "./digits.js";

/** A number that is not negative, as `digits[0].digits[1…]` × 10^`exponent`. */
export interface Scientific {
  readonly digits: string;
  readonly exponent: number;
}

/** Up to 10^22 each is a double exactly. `10 ** n` is slow, and in some engines inexact. */
export const POWERS_OF_TEN: readonly number[] = /* @__PURE__ */ Array.from({ length: 34 }, (_, exponent) =>
  Number("1e" + exponent),
);

/** No double has more decimals than this. */
const MAX_PLACES = 1074;

/** Writes a finite `value` that is not negative with `places` decimals, rounded as CPython does. */
export function fixed(value: number, places: number): string {
  const scale = POWERS_OF_TEN[Math.min(places, MAX_QUICK_PLACES)] as number;
  return (
    quickDigits(roundIfSure(value * scale), scale, places) ?? withPoint(scaledDigits(value, places), places)
  );
}

/** Rounds a finite `value` above zero to `count` significant digits, as CPython does. */
export function significant(value: number | bigint, count: number): Scientific {
  // The guess errs on the low side, which shows as a digit too many. So does rounding up to a power of ten.
  const guess = typeof value === "number" ? Math.floor(Math.log10(value) - 1e-9) : String(value).length - 1;
  for (let exponent = guess; ; exponent++) {
    const digits = scaledDigits(value, count - 1 - exponent);
    if (digits.length === count) return { digits, exponent };
  }
}

/** Puts a point before the last `places` digits, with zeros in front where there are too few. */
export function withPoint(digits: string, places: number): string {
  if (places === 0) return digits;
  return (digits.slice(0, -places) || "0") + "." + digits.slice(-places).padStart(places, "0");
}

/**
 * Rounds the result of one multiplication or division as the exact result would round, or gives `NaN`.
 * Below 10^15 the operation can move a value onto a half, but never across one, so only a half is unsure.
 */
export function roundIfSure(scaled: number): number {
  const rounded = Math.floor(scaled + 0.5);
  return scaled < 1e15 && rounded - scaled < 0.5 ? rounded : NaN;
}

/** The digits of `value` × 10^`places`, rounded to a whole number. */
export function scaledDigits(value: number | bigint, places: number): string {
  if (typeof value === "bigint" || Math.abs(places) > 22) return exactDigits(value, places);
  const power = POWERS_OF_TEN[Math.abs(places)] as number;
  const rounded = roundIfSure(places < 0 ? value / power : value * power);
  return Number.isNaN(rounded) ? exactDigits(value, places) : (quickDigits(rounded, 1, 0) ?? String(rounded));
}

/** `scaledDigits` in whole-number arithmetic. A tie goes to the even neighbour. */
export function exactDigits(value: number | bigint, places: number): string {
  if (places > MAX_PLACES) return exactDigits(value, MAX_PLACES) + "0".repeat(places - MAX_PLACES);
  let whole = value;
  let divisor = 10n ** BigInt(Math.max(-places, 0));
  for (; typeof whole === "number" && whole % 1 > 0; whole *= 2) divisor *= 2n;
  const dividend = BigInt(whole) * 10n ** BigInt(Math.max(places, 0));
  const quotient = dividend / divisor;
  return String((dividend % divisor) * 2n + (quotient % 2n) > divisor ? quotient + 1n : quotient);
}
