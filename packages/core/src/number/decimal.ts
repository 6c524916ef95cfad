/** A number that is not negative, as 0.`digits` × 10^`point`. Zero is `"0"` with the point at 1. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

export const ZERO: Decimal = { digits: "0", point: 1 };

/** The fewest digits that read back as `value`. JavaScript and Python pick the same ones. */
export function shortestDecimal(value: number): Decimal {
  const [mantissa = "", exponent] = value.toExponential().split("e");
  return { digits: mantissa.replace(".", ""), point: Number(exponent) + 1 };
}

/** Every digit of `value`. A double is m / 2^k, which is m × 5^k / 10^k, so there are at most 767. */
export function exactDecimal(value: number): Decimal {
  let whole = value;
  let halvings = 0;
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  const digits = String(BigInt(whole) * 5n ** BigInt(halvings));
  return { digits, point: digits.length - halvings };
}

/** Keeps the first `count` digits. An exact tie goes to the even neighbour. */
export function roundDecimal(decimal: Decimal, count: number): Decimal {
  const { digits, point } = decimal;
  if (count >= digits.length) return decimal;
  if (count < 0) return ZERO;
  const kept = BigInt(digits.slice(0, count));
  const dropped = digits.slice(count);
  const half = "5".padEnd(dropped.length, "0");
  const rounded = String(dropped > half || (dropped === half && kept % 2n === 1n) ? kept + 1n : kept);
  // A carry out of the first digit makes the number one digit longer.
  return rounded === "0" ? ZERO : { digits: rounded, point: point + rounded.length - count };
}

/** Writes `decimal` with exactly `places` decimals. It must have no more than that. */
export function positional({ digits, point }: Decimal, places: number): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  if (places === 0) return whole;
  const fraction = point > 0 ? digits.slice(point) : "0".repeat(-point) + digits;
  return `${whole}.${fraction.slice(0, places).padEnd(places, "0")}`;
}
