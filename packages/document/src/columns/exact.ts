import { readDecimal } from "@fmt/core/kit";

/** The number `units × 10 ** exponent`. */
export interface Exact {
  readonly units: bigint;
  readonly exponent: number;
}

/** The most digits, and the greatest exponent, that a total takes. */
export const MAX_DIGITS = 100_000;

/**
 * Reads a finite number, a bigint, a decimal numeral or a decimal object. A number counts as the numeral that shows
 * it, so 0.1 is one tenth. Undefined past `MAX_DIGITS`.
 */
export function exactOf(value: unknown): Exact | undefined {
  if (typeof value === "bigint" || Number.isSafeInteger(value))
    return { units: BigInt(value as number), exponent: 0 };
  const decimal = readDecimal(typeof value === "number" ? String(value) : value);
  if (!decimal || Math.max(decimal.digits.length, Math.abs(decimal.exponent)) > MAX_DIGITS) return undefined;
  const magnitude = BigInt(decimal.digits);
  return { units: decimal.isNegative ? -magnitude : magnitude, exponent: decimal.exponent };
}

export function plus(a: Exact, b: Exact): Exact {
  const exponent = Math.min(a.exponent, b.exponent);
  return { units: unitsAt(a, exponent) + unitsAt(b, exponent), exponent };
}

export function isLess(a: Exact, b: Exact): boolean {
  // Doubles decide nearly always, and spare the scaling of two numbers that lie far apart.
  const [roughA, roughB] = [toNumber(a), toNumber(b)];
  return roughA === roughB ? plus(a, { ...b, units: -b.units }).units < 0n : roughA < roughB;
}

export function isEqual(a: Exact, b: Exact): boolean {
  return !isLess(a, b) && !isLess(b, a);
}

/**
 * A quotient with `extra` more decimals than the dividend. If it goes on, a further digit of 1 says so, and then it
 * rounds to fewer decimals just as the true quotient would.
 */
export function dividedBy({ units, exponent }: Exact, count: number, extra: number): Exact {
  const [dividend, divisor] = [units * 10n ** BigInt(extra), BigInt(count)];
  const rest = BigInt(Math.sign(Number(dividend % divisor)));
  return { units: (dividend / divisor) * 10n + rest, exponent: exponent - extra - 1 };
}

/** Rounds to a multiple of `10 ** exponent`, with ties to even. */
export function rounded(exact: Exact, exponent: number): Exact {
  if (exponent <= exact.exponent) return { units: unitsAt(exact, exponent), exponent };
  const step = 10n ** BigInt(exponent - exact.exponent);
  const sign = exact.units < 0n ? -1n : 1n;
  const [steps, twiceRest] = [(sign * exact.units) / step, ((sign * exact.units) % step) * 2n];
  const goesUp = twiceRest > step || (twiceRest === step && steps % 2n === 1n);
  return { units: sign * (goesUp ? steps + 1n : steps), exponent };
}

export function toNumber({ units, exponent }: Exact): number {
  return Number(`${units}e${exponent}`);
}

/** Its digits, with no exponent. Zeros at the end go, down to `minDecimals`. */
export function toNumeral(exact: Exact, minDecimals = 0): string {
  const decimals = Math.max(-exact.exponent, minDecimals);
  const units = unitsAt(exact, -decimals);
  const digits = String(units < 0n ? -units : units).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  let end = digits.length;
  while (end > point + minDecimals && digits[end - 1] === "0") end--;
  return (
    (units < 0n ? "-" : "") + digits.slice(0, point) + (end > point ? `.${digits.slice(point, end)}` : "")
  );
}

function unitsAt({ units, exponent }: Exact, lowerExponent: number): bigint {
  return units * 10n ** BigInt(exponent - lowerExponent);
}
