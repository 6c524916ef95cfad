// Most fields are plain text, an integer or a few decimals, with some padding. A layout says so as data, so that
// one loop can put them all into the buffer with no call to a type. It never changes a result.
import type { FormatType } from "../format-types/format-type.js";
import { digitCount, MAX_QUICK_PLACES, putFraction, putWhole, QUICK_LIMIT } from "../number/digits.js";
import { DEFAULT_PRECISION } from "../number/float.js";
import { COMMAS } from "../number/grouping.js";
import { POWERS_OF_TEN, roundIfSure } from "../number/round.js";
import { signText } from "../number/sign.js";
import { putCode, putIfAscii, putRun, putText, takeText } from "../runtime/text-buffer.js";
import type { Style } from "../spec/style.js";
import type { Align } from "../width/padding.js";
import type { Ruler } from "../width/ruler.js";

interface Layout {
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
  /** The characters after the whole part. */
  readonly suffixLength: number;
  /** Whether a value that fits is written just as the engine writes it. */
  readonly isBare: boolean;
}

/** A spec's layouts for a string and for a number, where it has them. */
export interface Layouts {
  readonly text: Layout | undefined;
  readonly number: Layout | undefined;
}

export const NO_LAYOUTS: Layouts = { text: undefined, number: undefined };

const MAX_WIDTH = 64;
const MAX_TEXT_LENGTH = 64;

/** No value that a layout puts is longer than this. Text may take no columns, and so get the whole padding. */
export const MAX_VALUE_LENGTH = MAX_TEXT_LENGTH + MAX_WIDTH;

/** In place of an index: the value needs its type. */
export const NO_FIT = -1;

const NO_SIGN = 0;
const MINUS = 0x2d;
const PERCENT = 0x25;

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
    suffixLength: (places > 0 ? 1 + places : 0) + (isPercent ? 1 : 0),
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

/** Writes one value by a layout, or gives nothing if it needs its type. */
export function laidOut(value: unknown, layouts: Layouts): string | undefined {
  if (typeof value === "string" && layouts.text?.isBare) return value;
  if (layouts.number?.isBare) return Number.isSafeInteger(value) ? `${value}` : undefined;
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
  if (length > MAX_TEXT_LENGTH) return NO_FIT;
  const isAscii = putIfAscii(putFill(at, length, layout), text);
  return isAscii ? at + Math.max(length, layout.width) : putMeasured(at, text, layout);
}

function putMeasured(at: number, text: string, { width, align, fillCode, ruler }: Layout): number {
  const gap = width === 0 ? 0 : Math.max(width - ruler.measure(text), 0);
  const before = gapBefore(gap, align);
  return putRun(putText(putRun(at, fillCode, before), text), fillCode, gap - before);
}

function putNumber(at: number, value: number, layout: Layout): number {
  const { width, scale, isPercent } = layout;
  const magnitude = Math.abs(isPercent ? value * 100 : value);
  // Whether -0 shows its sign depends on the type.
  if (!(magnitude < QUICK_LIMIT - 1) || (value === 0 && Object.is(value, -0))) return NO_FIT;
  // Cutting the whole part off is quicker than dividing the rounded figure, but leaves a carry to see to.
  let whole = magnitude | 0;
  let fraction = 0;
  if (layout.rounds) {
    const scaled = roundIfSure(magnitude * scale);
    if (Number.isNaN(scaled)) return NO_FIT;
    if (scaled === (whole + 1) * scale) whole++;
    fraction = (scaled - whole * scale) | 0;
  } else if (whole !== magnitude) return NO_FIT;

  const signCode = value < 0 ? MINUS : layout.plusCode;
  const signLength = signCode === NO_SIGN ? 0 : 1;
  const start = width === 0 ? at : putFill(at, signLength + figureLength(whole, layout), layout);
  if (signLength > 0) putCode(layout.align === "=" ? at : start, signCode);
  const end = putFraction(putWhole(start + signLength, whole, layout.hasCommas), fraction, layout.places);
  return Math.max(isPercent ? putCode(end, PERCENT) : end, at + width);
}

function figureLength(whole: number, { hasCommas, suffixLength }: Layout): number {
  const digits = digitCount(whole);
  return digits + (hasCommas ? ((digits - 1) / 3) | 0 : 0) + suffixLength;
}

/** Fills the whole width, and says where a value of `length` goes on top. A loop of steady length is quicker. */
function putFill(at: number, length: number, { width, align, fillCode }: Layout): number {
  putRun(at, fillCode, width);
  return at + gapBefore(Math.max(width - length, 0), align);
}

function gapBefore(gap: number, align: Align): number {
  return align === "<" ? 0 : align === "^" ? gap >> 1 : gap;
}
