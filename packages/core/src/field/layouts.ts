// Most fields are plain text, an integer or a few decimals, with some padding. A layout says so as data, so that
// one loop can put them all into the buffer with no call to a type. It never changes a result.
import type { FormatType } from "../format-types/format-type.js";
import { MAX_QUICK_PLACES } from "../number/digits.js";
import { DEFAULT_PRECISION } from "../number/float.js";
import { COMMAS } from "../number/grouping.js";
import { POWERS_OF_TEN } from "../number/round.js";
import { signText } from "../number/sign.js";
import type { Style } from "../spec/style.js";
import type { Align } from "../width/padding.js";
import type { Ruler } from "../width/ruler.js";

export interface Layout {
  readonly width: number;
  readonly align: Align;
  readonly fillCode: number;
  readonly ruler: Ruler;
  /** What stands before a number that is not negative, or `NO_SIGN`. */
  readonly plusCode: number;
  readonly hasCommas: boolean;
  /** Whether a fraction is rounded to `places`. If not, only whole numbers fit. */
  readonly rounds: boolean;
  readonly places: number;
  /** 10^`places`. */
  readonly scale: number;
  readonly isPercent: boolean;
  /** Whether a value that fits is written just as the engine writes it. */
  readonly isBare: boolean;
}

/** A spec's layouts for a string and for a number, where it has them. */
export interface Layouts {
  readonly text: Layout | undefined;
  readonly number: Layout | undefined;
}

export const NO_LAYOUTS: Layouts = { text: undefined, number: undefined };

export const MAX_WIDTH = 64;
export const NO_SIGN = 0;

/** The layouts of a type, if its style is plain enough. */
export function layoutsOf({ layout: kind }: FormatType, style: Style): Layouts {
  const { width, align, fill, groups, precision } = style;
  const rounds = kind === "fixed";
  const places = rounds ? (precision ?? DEFAULT_PRECISION) : 0;
  const hasPlainPadding = width <= MAX_WIDTH && fill.length === 1 && style.fillWidth === 1;
  const hasPlainDigits = rounds ? places <= MAX_QUICK_PLACES : precision === undefined;
  const hasPlainGroups = !style.fractionGrouping && (!groups || (groups === COMMAS && style.zeroWidth === 0));
  const isPlain =
    hasPlainPadding && hasPlainDigits && hasPlainGroups && !style.alternate && !style.unsignedZero;
  if (!kind || !isPlain) return NO_LAYOUTS;

  const isPercent = style.type === "%";
  const plus = signText(false, style.sign);
  const layout: Layout = {
    width,
    align,
    ruler: style.ruler,
    fillCode: fill.charCodeAt(0),
    plusCode: plus ? plus.charCodeAt(0) : NO_SIGN,
    hasCommas: groups !== undefined,
    rounds,
    places,
    // As a small integer it is stored in the object, and not in a box of its own.
    scale: (POWERS_OF_TEN[places] as number) | 0,
    isPercent,
    isBare: width === 0 && !rounds && !plus && !groups,
  };
  return kind === "text" ? { text: layout, number: undefined } : { text: undefined, number: layout };
}

/** Whether a spec has a layout that does more than to write a value as it is. */
export function hasShape({ text, number }: Layouts): boolean {
  return (number ?? text)?.isBare === false;
}

/** Whether a value is of a kind that has a layout. Writing it then throws nothing, even if it does not fit. */
export function suits(value: unknown, { text, number }: Layouts): boolean {
  if (typeof value === "string") return text !== undefined;
  return typeof value === "number" && number !== undefined && (number.rounds || Number.isInteger(value));
}

/** Whether a value is to be written just as the engine writes it. */
export function staysBare(value: unknown, { text, number }: Layouts): value is string | number {
  if (typeof value === "string") return text?.isBare === true;
  return number?.isBare === true && Number.isSafeInteger(value);
}
