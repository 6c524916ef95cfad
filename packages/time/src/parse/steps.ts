import { describe } from "@fmt/core/kit";
import type { DateWords, Piece } from "../locale/date-words.js";
import { FIELDS, type Field } from "./fields.js";
import { foldText } from "./fold.js";

/** One way to write a value, as folded codes. */
export interface Spelling {
  readonly codes: readonly number[];
  /** `NaN` where two values are spelt alike, as January and June are in date-fns' short Armenian. */
  readonly value: number;
}

/** What to read next. Every kind has every property, since one shape keeps the loop over them quick. */
export interface Step {
  readonly kind: "text" | "number" | "fraction" | "name" | "epoch" | "offset" | "zone";
  readonly field: Field | undefined;
  /** What a message says was expected. */
  readonly words: string;
  /** For text and names, the longest first. */
  readonly spellings: readonly Spelling[];
  readonly min: number;
  readonly max: number;
  readonly minDigits: number;
  readonly maxDigits: number;
  readonly takesSpaces: boolean;
  /** For a number of no fixed width, the widths of the numbers directly after it, whose digits it must leave. */
  readonly widthsAfter: readonly number[];
}

const BLANK: Step = {
  kind: "text",
  field: undefined,
  words: "",
  spellings: [],
  min: 0,
  max: 0,
  minDigits: 1,
  maxDigits: 0,
  takesSpaces: false,
  widthsAfter: [],
};

/** As many digits as the seconds of the year 9999 have. */
const EPOCH_DIGITS = 12;

/** A date and a time have no more numbers than this, so no step looks further ahead. */
const MAX_NUMBERS_AFTER = 8;

/** Python reads these only in full, since "24" is no way to write the year 24. */
const IN_FULL: readonly Field[] = ["year", "isoYear", "yearOfCentury", "isoYearOfCentury"];

/** Python lets a space stand for the first digit of these, whatever the flags. */
const SPACE_PADDED: readonly Field[] = ["day", "hour", "hourOfTwelve"];

export function stepsOf(parsed: readonly Piece[], words: DateWords | undefined): Step[] {
  const pieces = withTextJoined(parsed);
  const nameSteps = new Map<Piece, Step>();
  return pieces.map((piece, index): Step => {
    switch (piece.kind) {
      case "text":
        return textStep(piece.text, pieces[index + 1]);
      case "number":
        return numberStep(piece, piece.fill === "0" ? [] : widthsAfter(pieces, index));
      case "name": {
        const step = nameSteps.get(piece) ?? nameStep(piece, words);
        nameSteps.set(piece, step);
        return step;
      }
      case "epoch": {
        const digits = { max: Infinity, maxDigits: EPOCH_DIGITS, widthsAfter: widthsAfter(pieces, index) };
        return { ...BLANK, kind: "epoch", field: "epoch", words: "seconds since 1970", ...digits };
      }
      case "offset":
        return { ...BLANK, kind: "offset", field: "offset", words: "an offset such as +0530, -07:00 or Z" };
      default:
        return { ...BLANK, kind: "zone", field: "zoneName", words: "UTC, GMT or a name that timeZone has" };
    }
  });
}

/** White space in two pieces, as in `%n `, is one run. */
function withTextJoined(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (piece.kind !== "text" || last?.kind !== "text") joined.push(piece);
    else joined[joined.length - 1] = { kind: "text", text: last.text + piece.text };
  }
  return joined;
}

function isFraction(piece: Piece | undefined): boolean {
  return piece?.kind === "number" && (piece.field === "millisecond" || piece.field === "microsecond");
}

function textStep(text: string, next: Piece | undefined): Step {
  // Before a fraction, a comma does for the point, and the point for a comma.
  const texts =
    isFraction(next) && /[.,]$/.test(text) ? [`${text.slice(0, -1)}.`, `${text.slice(0, -1)},`] : [text];
  const spellings = texts.map((spelt) => ({ codes: foldText(spelt), value: 0 }));
  return { ...BLANK, words: text.trim() === "" ? "a space" : describe(text), spellings };
}

function numberStep(piece: Extract<Piece, { kind: "number" }>, widths: readonly number[]): Step {
  const { field, width, fill } = piece;
  const { words, min, max } = FIELDS[field];
  const common = { ...BLANK, field, min, max, maxDigits: width };
  if (isFraction(piece)) return { ...common, kind: "fraction", words: `${words}, in up to ${width} digits` };
  const isInFull = fill === "0" && IN_FULL.includes(field);
  return {
    ...common,
    kind: "number",
    words: isInFull ? `${words} in ${width} digits` : `${words} from ${min} to ${max}`,
    minDigits: isInFull ? width : 1,
    takesSpaces: fill === " " || SPACE_PADDED.includes(field),
    widthsAfter: widths,
  };
}

function widthsAfter(pieces: readonly Piece[], index: number): number[] {
  const widths: number[] = [];
  for (const piece of pieces.slice(index + 1, index + 1 + MAX_NUMBERS_AFTER)) {
    if (piece.kind !== "number" || piece.fill === "") break;
    widths.push(piece.width);
  }
  return widths;
}

function nameStep(
  { field, names, first }: Extract<Piece, { kind: "name" }>,
  words: DateWords | undefined,
): Step {
  const byText = new Map<string, Spelling>();
  names.forEach((name, index) => {
    const value = first + index;
    // A capital may have another length or lose its accent, so folding alone would not find it.
    for (const spelt of [name, words?.upperCase(name) ?? name]) {
      const codes = foldText(spelt.trim());
      const isShared = (byText.get(codes.join())?.value ?? value) !== value;
      byText.set(codes.join(), { codes, value: isShared ? NaN : value });
    }
  });
  const spellings = [...byText.values()].sort((one, other) => other.codes.length - one.codes.length);
  return {
    ...BLANK,
    kind: "name",
    field,
    spellings,
    words: `${FIELDS[field].words} such as ${describe(names[0])}`,
  };
}
