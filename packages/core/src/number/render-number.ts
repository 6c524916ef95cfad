import { type Padding, pad } from "../width/padding.js";
import { floatText } from "./float.js";
import { type Grouping, groupDigits } from "./grouping.js";
import { scaledDigits } from "./round.js";
import { type Sign, signText } from "./sign.js";

/** How to write a number. Both template languages boil their options down to this. */
export interface NumberStyle extends Padding {
  /** For an integer, `b o x X` or else decimal. For a float, `e E f F G %`, none, or else `g`. */
  readonly type: string;
  readonly sign: Sign;
  /** Holds `#` for a base's prefix or a point that stays, and `z` if a number that rounds to zero has no sign. */
  readonly flags: string;
  /** For an integer, the least number of digits. */
  readonly precision: number | undefined;
  readonly grouping: Grouping | undefined;
}

export const BASES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

/** Writes a bigint or a whole number. */
export function renderInteger(value: number | bigint, style: NumberStyle): string {
  const { type, flags, precision = 0 } = style;
  const base = BASES[type];
  const magnitude = value < 0 ? -value : value;
  const digits = base
    ? (magnitude < 2 ** 53 ? magnitude : BigInt(magnitude)).toString(base)
    : scaledDigits(magnitude, 0);
  const prefix = signText(value < 0, style.sign) + (base && flags.includes("#") ? "0" + type : "");
  return layOut(prefix, (type === "X" ? digits.toUpperCase() : digits).padStart(precision, "0"), style);
}

/** Writes any number as Python writes a float. */
export function renderFloat(value: number, style: NumberStyle): string {
  const { flags } = style;
  const isPercent = style.type === "%";
  const type = style.type.toLowerCase();
  const magnitude = Math.abs(isPercent ? value * 100 : value);
  const figure = floatText(magnitude, isPercent ? "f" : type, style.precision, flags.includes("#"));
  const body = isPercent ? figure + "%" : type === style.type ? figure : figure.toUpperCase();
  const isNegative = (value < 0 || Object.is(value, -0)) && !(flags.includes("z") && Number(figure) === 0);
  return layOut(signText(isNegative, style.sign), body, style, Number.isFinite(magnitude));
}

function layOut(prefix: string, body: string, style: NumberStyle, hasDigits = true): string {
  const { grouping, align, fill, width } = style;
  // Zeros between the sign and the digits count as digits, so they are grouped too.
  const minWidth = align === "=" && fill === "0" ? width - prefix.length : 0;
  const text = grouping && hasDigits ? groupDigits(body, grouping, minWidth) : body;
  return pad(text, prefix.length + text.length, style, prefix);
}
