import { type Decimal, decimalText } from "./decimal.js";
import { floatText } from "./float.js";
import { type Grouping, groupDigits, groupFraction } from "./grouping.js";
import { scaledDigits } from "./round.js";
import { type Sign, signText } from "./sign.js";

/** How to write a number. Both template languages boil their options down to this. */
export interface NumberStyle {
  /** For an integer, `b o x X` or else decimal. For a float, `e E f F G %`, none, or else `g`. */
  readonly type: string;
  readonly sign: Sign | undefined;
  /** Whether a number that rounds to zero has no minus sign. */
  readonly unsignedZero: boolean;
  /** Whether an integer has its base's prefix, and a float a point that stays. */
  readonly alternate: true | undefined;
  /** For an integer, the least number of digits. */
  readonly precision: number | undefined;
  readonly groups: Grouping | undefined;
  readonly fractionGrouping: string | undefined;
  /** The width that zeros fill between the sign and the digits. They count as digits, so they are grouped too. */
  readonly zeroWidth: number;
}

export const BASES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

/** Writes a bigint or a whole number. */
export function renderInteger(value: number | bigint, style: NumberStyle): string {
  const { type, precision = 0 } = style;
  const base = BASES[type];
  const magnitude = value < 0 ? -value : value;
  const digits = base
    ? (magnitude < 2 ** 53 ? magnitude : BigInt(magnitude)).toString(base)
    : scaledDigits(magnitude, 0);
  const prefix = signText(value < 0, style.sign) + (base && style.alternate ? "0" + type : "");
  return grouped(prefix, (type === "X" ? digits.toUpperCase() : digits).padStart(precision, "0"), style);
}

/** Writes any number as Python writes a float. */
export function renderFloat(value: number, style: NumberStyle): string {
  const isPercent = style.type === "%";
  const type = style.type.toLowerCase();
  const magnitude = Math.abs(isPercent ? value * 100 : value);
  const text = floatText(magnitude, isPercent ? "f" : type, style.precision, style.alternate);
  const figure = type === style.type ? text : text.toUpperCase();
  if (!Number.isFinite(magnitude)) return signText(value < 0, style.sign) + figure + (isPercent ? "%" : "");
  return finishFigure(value < 0 || Object.is(value, -0), figure, style);
}

/** Writes a decimal under `f`, `F` or `%`, as Python writes a `Decimal`. */
export function renderDecimal({ isNegative, digits, exponent }: Decimal, style: NumberStyle): string {
  const figure = decimalText(digits, style.type === "%" ? exponent + 2 : exponent, style.precision);
  return finishFigure(isNegative, style.alternate && !figure.includes(".") ? figure + "." : figure, style);
}

function finishFigure(isNegative: boolean, figure: string, style: NumberStyle): string {
  const hasMinus = isNegative && !(style.unsignedZero && !/[1-9]/.test(figure));
  const text = style.fractionGrouping ? groupFraction(figure, style.fractionGrouping) : figure;
  return grouped(signText(hasMinus, style.sign), style.type === "%" ? text + "%" : text, style);
}

function grouped(prefix: string, figure: string, { groups, zeroWidth }: NumberStyle): string {
  return prefix + (groups ? groupDigits(figure, groups, zeroWidth - prefix.length) : figure);
}
