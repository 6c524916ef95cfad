import { deltaText, relativeText } from "../duration/time-delta.js";
import type { Place } from "../input/format-error.js";
import { renderFloat, renderInteger } from "../number/render-number.js";
import { IEC_SYMBOLS, SI_SYMBOLS } from "../quantity/prefixes.js";
import { siText } from "../quantity/si-text.js";
import { str } from "../value/conversions.js";
import { type Align, pad } from "../width/padding.js";
import { fitText } from "../width/ruler.js";
import { asCharacter, asFloat, asInteger, asNumeric, asSeconds, isNumeric } from "./operands.js";
import { cannotFormat } from "./renderer.js";
import type { Style } from "./style.js";

/** What a message calls its values, its usual alignment, the `flags` of a spec that it takes, and its writer. */
export type Type = readonly [
  subject: string,
  align: Align,
  flags: string,
  write: (value: unknown, style: Style, place: Place) => string,
];

export const TEXT: Type = [
  "text",
  "<",
  "0.",
  (value, style, place) => {
    if (!isNumeric(value)) return fitText(str(value), style, style.ruler, style.precision);
    throw cannotFormat(value, "s", place, 'expected text; drop the "s", or convert with "!s"');
  },
];

export const INTEGER: Type = [
  "an integer",
  ">",
  "=+#0,_",
  (value, style, place) => renderInteger(asInteger(value, style.type, place), style),
];

export const FLOAT: Type = [
  "a float",
  ">",
  "=+z#0,_.",
  (value, style, place) => renderFloat(asFloat(value, style.type, place), style),
];

const CHARACTER: Type = [
  "a character",
  ">",
  "=0",
  (value, style, place) => fitText(asCharacter(value, place), style, style.ruler),
];

const QUANTITY: Type = [
  "a quantity",
  ">",
  "=+.(",
  (value, style, place) => {
    const { type, sign, precision, threshold } = style;
    const prefixes = type === "iec" ? IEC_SYMBOLS : SI_SYMBOLS;
    const base = type === "si" ? 1000 : 1024;
    return padSigned(
      siText(asNumeric(value, type, place), base, prefixes, sign, precision, threshold),
      style,
    );
  },
];

const TIME_DELTA: Type = [
  "a duration",
  "<",
  "=+",
  (value, style, place) => padSigned(deltaText(asSeconds(value, style.type, place), style.sign), style),
];

const RELATIVE_TIME: Type = [
  "a relative time",
  "<",
  "",
  (value, style, place) => padSigned(relativeText(asSeconds(value, style.type, place)), style),
];

/** Every type but `n` and none, under which the value decides. */
export const TYPES: Readonly<Record<string, Type>> = {
  s: TEXT,
  c: CHARACTER,
  b: INTEGER,
  d: INTEGER,
  o: INTEGER,
  x: INTEGER,
  X: INTEGER,
  e: FLOAT,
  E: FLOAT,
  f: FLOAT,
  F: FLOAT,
  g: FLOAT,
  G: FLOAT,
  "%": FLOAT,
  si: QUANTITY,
  sib: QUANTITY,
  iec: QUANTITY,
  td: TIME_DELTA,
  rd: RELATIVE_TIME,
};

/** Pads a quantity or a duration, in which every character is one column wide. */
function padSigned(text: string, style: Style): string {
  const signLength = style.align === "=" && /^[-+ ]/.test(text) ? 1 : 0;
  return pad(text.slice(signLength), text.length, style, text.slice(0, signLength));
}
