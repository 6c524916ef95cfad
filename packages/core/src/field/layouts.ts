// Most fields are plain text, an integer or a few decimals, with some padding. A layout says so as data, so that
// one loop can put them all into the buffer with no call to a type. It never changes a result.
import type { FormatType } from "../format-types/format-type.js";
import { digitCount, MAX_QUICK_PLACES, putFraction, putThousands, QUICK_LIMIT } from "../number/digits.js";
import { DEFAULT_PRECISION } from "../number/float.js";
import { COMMAS } from "../number/grouping.js";
import { POWERS_OF_TEN, roundIfSure } from "../number/round.js";
import { signText } from "../number/sign.js";
import { putCode, putDigits, putIfAscii, putRun, takeText } from "../runtime/text-buffer.js";
import type { Style } from "../spec/style.js";
import type { Align } from "../width/padding.js";

interface Layout {
  readonly width: number;
  readonly align: Align;
  readonly fillCode: number;
  /** What stands before a number that is not negative, or `NO_SIGN`. */
  readonly plusCode: number;
  readonly hasCommas: boolean;
  /** Whether a fraction is rounded to `places`. If not, only whole numbers fit. */
  readonly rounds: boolean;
  readonly places: number;
  /** 10^`places`. */
  readonly scale: number;
}

/** A spec's layouts for a string and for a number, where it has them. */
export interface Layouts {
  readonly text: Layout | undefined;
  readonly number: Layout | undefined;
}

export const NO_LAYOUTS: Layouts = { text: undefined, number: undefined };

/** No value that a layout puts is longer than this. */
export const MAX_VALUE_LENGTH = 64;

/** In place of an index: the value needs its type. */
export const NO_FIT = -1;

const NO_SIGN = 0;
const MINUS = 0x2d;

/** The layouts of a type, if its style is plain enough. */
export function layoutsOf({ layout: kind }: FormatType, style: Style): Layouts {
  const { width, align, fill, groups, precision } = style;
  const rounds = kind === "fixed";
  const places = rounds ? (precision ?? DEFAULT_PRECISION) : 0;
  const hasPlainPadding = width <= MAX_VALUE_LENGTH && fill.length === 1 && style.fillWidth === 1;
  const hasPlainDigits = rounds ? places <= MAX_QUICK_PLACES && style.type !== "%" : precision === undefined;
  const hasPlainGroups = !style.fractionGrouping && (!groups || (groups === COMMAS && style.zeroWidth === 0));
  const isPlain =
    hasPlainPadding && hasPlainDigits && hasPlainGroups && !style.alternate && !style.unsignedZero;
  if (!kind || !isPlain) return NO_LAYOUTS;

  const plus = signText(false, style.sign);
  const layout: Layout = {
    width,
    align,
    fillCode: fill.charCodeAt(0),
    plusCode: plus ? plus.charCodeAt(0) : NO_SIGN,
    hasCommas: groups !== undefined,
    rounds,
    places,
    scale: POWERS_OF_TEN[places] as number,
  };
  return kind === "text" ? { text: layout, number: undefined } : { text: undefined, number: layout };
}

/** Whether a spec has a layout that does more than to write a value as it is. */
export function hasShape({ text, number }: Layouts): boolean {
  const layout = number ?? text;
  return layout !== undefined && (layout.width > 0 || layout.rounds || layout.hasCommas);
}

/** Writes one value by a layout, or gives nothing if it needs its type. */
export function laidOut(value: unknown, layouts: Layouts): string | undefined {
  if (typeof value === "string" && layouts.text?.width === 0) return value;
  const end = putValue(0, value, layouts);
  return end === NO_FIT ? undefined : takeText(end);
}

/** Puts a value into the buffer. It gives the index after it, or `NO_FIT`. */
export function putValue(at: number, value: unknown, { text, number }: Layouts): number {
  if (typeof value === "number") return number ? putNumber(at, value, number) : NO_FIT;
  return typeof value === "string" && text ? putString(at, value, text) : NO_FIT;
}

function putString(at: number, text: string, layout: Layout): number {
  const { length } = text;
  if (length > MAX_VALUE_LENGTH || !putIfAscii(putFill(at, length, layout), text)) return NO_FIT;
  return at + Math.max(length, layout.width);
}

function putNumber(at: number, value: number, layout: Layout): number {
  const { scale, places, hasCommas } = layout;
  const scaled = layout.rounds ? roundIfSure(Math.abs(value) * scale) : Math.abs(value);
  // Whether -0 shows its sign depends on the type.
  if (!(scaled < QUICK_LIMIT * scale) || Object.is(value, -0)) return NO_FIT;
  const whole = (layout.rounds ? scaled / scale : scaled) | 0;
  if (!layout.rounds && whole !== scaled) return NO_FIT;

  const signCode = value < 0 ? MINUS : layout.plusCode;
  const signLength = signCode === NO_SIGN ? 0 : 1;
  const digits = digitCount(whole);
  const commas = hasCommas ? ((digits - 1) / 3) | 0 : 0;
  const length = signLength + digits + commas + (places > 0 ? 1 + places : 0);
  const start = putFill(at, length, layout);
  if (signLength > 0) putCode(layout.align === "=" ? at : start, signCode);
  const point = hasCommas
    ? putThousands(start + signLength, whole, digits)
    : putDigits(start + signLength, whole, digits);
  putFraction(point, scaled - whole * scale, places);
  return at + Math.max(length, layout.width);
}

/** Fills the whole width, and says where a value of `length` goes on top. A loop of steady length is quicker. */
function putFill(at: number, length: number, { width, align, fillCode }: Layout): number {
  putRun(at, fillCode, width);
  const gap = Math.max(width - length, 0);
  return align === "<" ? at : at + (align === "^" ? gap >> 1 : gap);
}
