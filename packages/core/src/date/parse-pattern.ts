import { errorAt, type FormatError, type Place } from "../input/format-error.js";
import {
  cLocale,
  type DateLocale,
  DIRECTIVES,
  type Directive,
  type Layout,
  type Piece,
} from "./directives.js";

export interface PatternOptions {
  /** The default is the C locale. */
  readonly locale?: DateLocale | undefined;
  /** The field of a template that holds the pattern. With none, an error points at the directive. */
  readonly place?: Place | undefined;
  /** The directives to allow. The default is all. */
  readonly only?: readonly Directive[] | undefined;
}

const DIRECTIVE = /%([-_0^]*)(:z|3f|O[bB]|.?)/gsu;

const FILLS = { "-": "", _: " ", 0: "0" } as const;

let defaultLocale: DateLocale | undefined;

/** Parses a strftime pattern, with its flags applied and directives such as `%F` spelt out. */
export function parsePattern(pattern: string, options: PatternOptions = {}): Piece[] {
  defaultLocale ??= cLocale();
  const { locale = defaultLocale, only } = options;
  const pieces: Piece[] = [];
  // A directive is worked out once, however often it comes.
  const known = new Map<string, readonly Piece[]>();
  let end = 0;
  for (const { 0: text, 1: flags = "", 2: name = "", index: start } of pattern.matchAll(DIRECTIVE)) {
    if (start > end) pieces.push({ kind: "text", text: pattern.slice(end, start) });
    end = start + text.length;
    if (!isDirective(name) || only?.includes(name) === false) {
      throw unknownDirective({ template: pattern, start, end }, options);
    }
    const meaning = known.get(text) ?? piecesOf(name, flags, locale);
    known.set(text, meaning);
    pieces.push(...meaning);
  }
  if (end < pattern.length) pieces.push({ kind: "text", text: pattern.slice(end) });
  return pieces;
}

function isDirective(name: string): name is Directive {
  return Object.hasOwn(DIRECTIVES, name);
}

function unknownDirective(directive: Place, { place, only }: PatternOptions): FormatError {
  const { template, start, end } = directive;
  const action = place ? `Cannot use ${template.slice(start, end)}` : "Unknown directive";
  const rule = only
    ? `expected one of %${only.join(" %")}`
    : "expected a strftime directive such as %Y, or %% for a percent sign";
  return errorAt(place ?? directive, "INVALID_SPEC", action, rule);
}

function piecesOf(name: Directive, flags: string, locale: DateLocale): readonly Piece[] {
  const meaning: Piece | Layout = DIRECTIVES[name](locale);
  const pieces =
    "kind" in meaning
      ? [withFill(meaning, flags)]
      : meaning.flatMap((part) => (typeof part === "string" ? parsePattern(part, { locale }) : part));
  // In glibc, %P is lower case whatever the flags say.
  return flags.includes("^") && name !== "P" ? pieces.map((piece) => inUpperCase(piece, locale)) : pieces;
}

/** The last of the padding flags counts. A fraction of a second would change its value without its zeros. */
function withFill(piece: Piece, flags: string): Piece {
  const flag = flags.replaceAll("^", "").at(-1) as keyof typeof FILLS | undefined;
  if (flag === undefined || piece.kind !== "number") return piece;
  return piece.field === "millisecond" || piece.field === "microsecond"
    ? piece
    : { ...piece, fill: FILLS[flag] };
}

function inUpperCase(piece: Piece, { upperCase }: DateLocale): Piece {
  if (piece.kind === "text") return { ...piece, text: upperCase(piece.text) };
  if (piece.kind === "name") return { ...piece, names: piece.names.map(upperCase) };
  return piece.kind === "zone" ? { ...piece, isUpperCase: true } : piece;
}
