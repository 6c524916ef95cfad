import { withPoint } from "./round.js";

/** A number of decimal.js, big.js or Prisma: its `toString` gives a decimal numeral. */
export interface DecimalObject {
  toFixed(...settings: never[]): unknown;
}

/** A number as its numeral gives it: ±`digits` × 10^`exponent`. It is a decimal object itself. */
export interface Decimal {
  readonly isNegative: boolean;
  /** With no leading zeros, but with those that trail: "150" for 1.50, and "0" for any zero. */
  readonly digits: string;
  readonly exponent: number;
  toString(): string;
  /** Only marks it as a decimal object. */
  toFixed(): string;
}

const NUMERAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i;

/**
 * Reads a decimal object, or a string that is a decimal numeral. Anything else gives `undefined`.
 *
 *     readDecimal("-1.50e3") // has isNegative: true, digits: "150" and exponent: 1
 */
export function readDecimal(value: unknown): Decimal | undefined {
  const numeral = isDecimalObject(value) ? value.toString() : value;
  const parts = typeof numeral === "string" && NUMERAL.exec(numeral);
  if (!parts) return undefined;
  const [text, sign, whole = "", fraction = "", exponent = 0] = parts;
  const toString = (): string => text;
  return {
    isNegative: sign === "-",
    digits: withoutLeadingZeros(whole + fraction),
    exponent: Number(exponent) - fraction.length,
    toString,
    toFixed: toString,
  };
}

export function isDecimalObject(value: unknown): value is DecimalObject {
  if (typeof value !== "object" || value === null) return false;
  return typeof (value as DecimalObject).toFixed === "function" && typeof value.toString === "function";
}

/** Writes `digits` × 10^`exponent` as Python writes a `Decimal`: with no `places`, it keeps every digit. */
export function decimalText(digits: string, exponent: number, places = Math.max(-exponent, 0)): string {
  const shift = exponent + places;
  if (digits === "0") return withPoint(digits, places);
  return withPoint(shift >= 0 ? digits + "0".repeat(shift) : dropDigits(digits, -shift), places);
}

/** Rounds the last `count` digits away. A tie goes to the even neighbour. */
function dropDigits(digits: string, count: number): string {
  if (count > digits.length) return "0";
  const kept = digits.slice(0, -count) || "0";
  const dropped = digits.slice(-count);
  const half = "5".padEnd(count, "0");
  const isOdd = Number(kept.at(-1)) % 2 === 1;
  return dropped > half || (dropped === half && isOdd) ? addOne(kept) : kept;
}

/** A bigint would do, but takes more than linear time to read and to write. */
function addOne(digits: string): string {
  let last = digits.length - 1;
  while (digits[last] === "9") last--;
  const raised = last < 0 ? "1" : digits.slice(0, last) + (Number(digits[last]) + 1);
  return raised + "0".repeat(digits.length - 1 - last);
}

function withoutLeadingZeros(digits: string): string {
  return digits.replace(/^0+/, "") || "0";
}
