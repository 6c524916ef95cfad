import type { Place } from "../input/format-error.js";
import { isRaw } from "../input/raw.js";
import { cannotFormat } from "../spec/cannot-format.js";
import type { Style } from "../spec/style.js";
import { str } from "../value/conversions.js";
import type { FormatType, Operand } from "./format-type.js";
import { isNumeric } from "./operands.js";

// biome-ignore lint/suspicious/noConfusingVoidType: the result of a call that returns nothing is text too
type NotNumeric = string | boolean | symbol | object | null | undefined | void;

const NO_NUMBER: Operand<string, NotNumeric, "expected text; drop the s, or convert with !s"> = {
  read(value, style, place) {
    if (!isNumeric(value)) return readText(value, style, place);
    throw cannotFormat(value, "s", place, 'expected text; drop the "s", or convert with "!s"');
  },
};

export const TEXT = {
  subject: "text",
  align: "left",
  // As in CPython, a grouped fraction is no error where there is no fraction.
  options: ["leading 0", "precision", "grouped fraction"],
  takes: NO_NUMBER,
  write: cut,
  layout: "text",
} satisfies FormatType<string>;

/** Any value as text. */
export function readText(value: unknown, style: Style, place: Place): string {
  const text = str(value);
  refuseToCutMarkup(value, text, style, place);
  return text;
}

/** Markup that lost its end would leave a tag open, or half of one. */
export function refuseToCutMarkup(value: unknown, text: string, style: Style, place: Place): void {
  if (style.precision === undefined || !isRaw(value) || cut(text, style) === text) return;
  const rule = "a precision would cut its markup; cut the text before you mark it up";
  throw cannotFormat(value, style.type, place, rule);
}

function cut(text: string, { precision, ruler }: Style): string {
  return precision === undefined ? text : ruler.take(text, precision);
}
