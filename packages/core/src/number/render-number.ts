import { type Padding, pad } from "../spec/padding.js";
import { wholeDigits } from "./digits.js";
import { floatText } from "./float.js";
import { COMMAS, type Grouping, groupDigits } from "./grouping.js";
import { fixed } from "./round.js";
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
  const { type, grouping, padding } = style;
  const isCommon = type === "d" && style.precision === undefined && hasSimpleGrouping(style);
  if (!isCommon || typeof value !== "number" || !Number.isSafeInteger(value)) return anyInteger(value, style);
  return padNumber(
    signText(value < 0, style.sign),
    wholeDigits(Math.abs(value), grouping === COMMAS),
    padding,
  );
}

export function anyInteger(value: number | bigint, style: NumberStyle): string {
  const { type, alternate, precision = 0 } = style;
  const whole = typeof value === "number" && !Number.isSafeInteger(value) ? BigInt(value) : value;
  const digits = (whole < 0 ? -whole : whole).toString(BASES[type]).padStart(precision, "0");
  const prefix = signText(value < 0, style.sign) + (alternate && type !== "d" ? `0${type}` : "");
  return layOut(prefix, type === "X" ? digits.toUpperCase() : digits, style);
}

/** Writes any number as Python writes a float. */
export function renderFloat(value: number, style: NumberStyle): string {
  const { type, precision, grouping, padding } = style;
  const isCommon = type === "f" && !style.alternate && !style.unsignedZero && hasSimpleGrouping(style);
  if (!isCommon || precision === undefined || !Number.isFinite(value)) return anyFloat(value, style);
  const digits = fixed(Math.abs(value), precision, grouping === COMMAS);
  return padNumber(signText(isNegative(value), style.sign), digits, padding);
}

export function anyFloat(value: number, style: NumberStyle): string {
  const isPercent = style.type === "%";
  const type = style.type.toLowerCase();
  const magnitude = Math.abs(isPercent ? value * 100 : value);
  const hasDigits = Number.isFinite(magnitude);
  const figure = hasDigits
    ? floatText(magnitude, isPercent ? "f" : type, style.precision, style.alternate)
    : nonFiniteText(magnitude);
  const body = isPercent ? `${figure}%` : type === style.type ? figure : figure.toUpperCase();
  const sign = signText(isNegative(value) && !(style.unsignedZero && Number(figure) === 0), style.sign);
  return hasDigits ? layOut(sign, body, style) : padNumber(sign, body, style.padding);
}

export function nonFiniteText(magnitude: number): string {
  return Number.isNaN(magnitude) ? "nan" : "inf";
}

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** Zeros between the sign and the digits count as digits, so they are grouped too. */
function fillsWithDigits({ fill, align }: Padding): boolean {
  return align === "=" && fill === "0";
}

function hasSimpleGrouping({ grouping, padding }: NumberStyle): boolean {
  return grouping === undefined || (grouping === COMMAS && !fillsWithDigits(padding));
}

function layOut(prefix: string, body: string, { grouping, padding }: NumberStyle): string {
  const minWidth = fillsWithDigits(padding) ? padding.width - prefix.length : 0;
  return padNumber(prefix, grouping ? groupDigits(body, grouping, minWidth) : body, padding);
}

function padNumber(prefix: string, body: string, padding: Padding): string {
  return pad(body, prefix.length + body.length, padding, prefix);
}
