import { type Decimal, exactDecimal, positional, roundDecimal, ZERO } from "./decimal.js";
import { fractionDigits, wholeDigits } from "./digits.js";
import { COMMAS, groupDigits } from "./grouping.js";

/** Each of these is a double exactly, and so is any whole number below the last, plus a half. */
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
const MAX_SCALED = 1e15;

function powerOfTen(exponent: number): number {
  return exponent < POWERS_OF_TEN.length ? (POWERS_OF_TEN[exponent] as number) : NaN;
}

/**
 * Rounds the result of one multiplication or division as the exact result would round, or gives -1.
 * The operation's own rounding can move a value onto a half, but never across one, so only a half is unsure.
 */
function roundScaled(scaled: number): number {
  const whole = Math.floor(scaled);
  const fraction = scaled - whole;
  if (!(scaled < MAX_SCALED) || fraction === 0.5) return -1;
  return fraction > 0.5 ? whole + 1 : whole;
}

/** Writes a finite `value` that is not negative with `places` decimals, rounded as CPython does. */
export function fixed(value: number, places: number, commas = false): string {
  const scale = powerOfTen(places);
  const rounded = roundScaled(value * scale);
  if (rounded < 0) return commas ? groupDigits(exactFixed(value, places), COMMAS) : exactFixed(value, places);
  if (places === 0) return wholeDigits(rounded, commas);
  const whole = Math.floor(rounded / scale);
  return wholeDigits(whole, commas) + fractionDigits(rounded - whole * scale, scale);
}

export function exactFixed(value: number, places: number): string {
  const decimal = exactDecimal(value);
  return positional(roundDecimal(decimal, decimal.point + places), places);
}

/** Rounds a finite `value` that is not negative to `count` significant digits, as CPython does. */
export function significant(value: number, count: number): Decimal {
  if (value === 0) return ZERO;
  const places = count - 1 - Math.floor(Math.log10(value));
  const scaled = places < 0 ? value / powerOfTen(-places) : value * powerOfTen(places);
  const rounded = roundScaled(scaled);
  // Next to a power of ten, the logarithm can be out by one.
  if (rounded < 0 || !(scaled >= powerOfTen(count - 1) && scaled < powerOfTen(count))) {
    return exactSignificant(value, count);
  }
  const digits = wholeDigits(rounded);
  return { digits, point: digits.length - places };
}

export function exactSignificant(value: number, count: number): Decimal {
  return roundDecimal(exactDecimal(value), count);
}
