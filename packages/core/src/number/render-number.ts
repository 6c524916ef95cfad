import { type Padding, pad } from "../spec/padding.js";
import { wholeDigits } from "./digits.js";
import { floatText } from "./float.js";
import { type Grouping, groupDigits } from "./grouping.js";
import { type Sign, signText } from "./sign.js";

/** How to write a number. Both template languages boil their options down to this. */
export interface NumberStyle {
  /** One of `b d o x X` for an integer; one of `e E f F g G %`, or none, for a float. */
  readonly type: string;
  readonly sign: Sign;
  /** The `z` option: a negative number that rounds to zero loses its sign. */
  readonly unsignedZero: boolean;
  /** The `#` option: a prefix for the base, or a point that stays. */
  readonly alternate: boolean;
  /** For an integer, the least number of digits. */
  readonly precision: number | undefined;
  readonly grouping: Grouping | undefined;
  readonly padding: Padding;
}

const BASES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, x: 16, X: 16 };

/** Writes a bigint or a whole number. */
export function renderInteger(value: number | bigint, style: NumberStyle): string {
  const { type, alternate, precision = 0 } = style;
  const digits = integerDigits(value < 0 ? -value : value, BASES[type]).padStart(precision, "0");
  const prefix = signText(value < 0, style.sign) + (alternate && type !== "d" ? `0${type}` : "");
  return layOut(prefix, type === "X" ? digits.toUpperCase() : digits, style);
}

function integerDigits(magnitude: number | bigint, base: number | undefined): string {
  if (typeof magnitude === "bigint" || !Number.isSafeInteger(magnitude))
    return BigInt(magnitude).toString(base);
  return base === 10 ? wholeDigits(magnitude) : magnitude.toString(base);
}

/** Writes any number as Python writes a float. */
export function renderFloat(value: number, style: NumberStyle): string {
  const isPercent = style.type === "%";
  const type = style.type.toLowerCase();
  const magnitude = Math.abs(isPercent ? value * 100 : value);
  const hasDigits = Number.isFinite(magnitude);
  const figure = hasDigits
    ? floatText(magnitude, isPercent ? "f" : type, style.precision, style.alternate)
    : nonFiniteText(magnitude);
  const body = isPercent ? `${figure}%` : type === style.type ? figure : figure.toUpperCase();
  const isNegative = value < 0 || Object.is(value, -0);
  const sign = signText(isNegative && !(style.unsignedZero && Number(figure) === 0), style.sign);
  return hasDigits ? layOut(sign, body, style) : padNumber(sign, body, style.padding);
}

export function nonFiniteText(magnitude: number): string {
  return Number.isNaN(magnitude) ? "nan" : "inf";
}

function layOut(prefix: string, body: string, { grouping, padding }: NumberStyle): string {
  // Zeros between the sign and the digits count as digits, so they are grouped too.
  const minWidth = padding.align === "=" && padding.fill === "0" ? padding.width - prefix.length : 0;
  return padNumber(prefix, grouping ? groupDigits(body, grouping, minWidth) : body, padding);
}

function padNumber(prefix: string, body: string, padding: Padding): string {
  return pad(body, prefix.length + body.length, padding, prefix);
}
