// The public `eastAsianWidth` would also bundle the table of ambiguous characters, which is as large again.
// @ts-expect-error: the package declares no types for these two
import { _isFullwidth as isFullwidth, _isWide as isWide } from "get-east-asian-width";

// The part that a code point plays in a grapheme cluster, after Unicode's annex 29.
export const SKIN_TONE = 1;
export const VIRAMA = 2;
/** Joins whatever stands before it, as do the two kinds above. */
export const MARK = 3;
/** Joins whatever stands after it. */
export const PREFIX = 4;
export const CONTROL = 5;
/** A pictograph that takes a skin tone. */
export const PERSON = 6;
export const PICTOGRAPH = 7;
export const FLAG_LETTER = 8;
// The three parts of a Hangul syllable.
export const LEAD = 9;
export const VOWEL = 10;
export const TAIL = 11;
/** A letter of a script in which a virama ties letters into one conjunct. */
export const CONJUNCT_LETTER = 12;
// Whole Hangul syllables, without and with a tail.
export const OPEN_SYLLABLE = 13;
export const CLOSED_SYLLABLE = 14;
export const PLAIN = 15;

/**
 * The code points of kinds 1 to 12, in order: the first match counts. These patterns are strings because an
 * engine looks up every `\p` in a literal on import, which is slow.
 */
const KINDS = [
  "\\p{EMod}", // SKIN_TONE
  "[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d\u1039\u17d2\u1a60\u1b44\u1bab\ua9c0\uaaf6]", // VIRAMA
  "[\\p{M}\\p{Gr_Ext}\u200d\u0e33\u0eb3]", // MARK
  "[\u0600-\u0605\u06dd\u0890\u0891\u08e2\u0d4e\u{110bd}\u{110cd}]", // PREFIX
  "[\\p{Cc}\\p{Cf}\u2028\u2029]", // CONTROL
  "\\p{EBase}|(?=\\p{Cn})\\p{ExtPict}", // PERSON, or an emoji newer than the engine's tables
  "\\p{ExtPict}", // PICTOGRAPH
  "\\p{RI}", // FLAG_LETTER
  "[\u1100-\u115f\ua960-\ua97c]", // LEAD
  "[\u1160-\u11a7\ud7b0-\ud7c6]", // VOWEL
  "[\u11a8-\u11ff\ud7cb-\ud7fb]", // TAIL
  "(?=\\p{Lo})[\u0900-\u0d7f\u1000-\u109f\u1780-\u17ff\u1a20-\u1bbf\ua980-\uaaff]", // CONJUNCT_LETTER
];
const INVISIBLE = "[\\p{Cc}\\p{Cf}\\p{Mn}\\p{Me}\\p{DI}]";

let kindPattern: RegExp | undefined;
let invisiblePattern: RegExp | undefined;

function findKind(point: number): number {
  // Each open syllable is followed by its 27 closed ones.
  if (point >= 0xac00 && point <= 0xd7a3) return (point - 0xac00) % 28 ? CLOSED_SYLLABLE : OPEN_SYLLABLE;
  kindPattern ??= new RegExp(`(${KINDS.join(")|(")})`, "u");
  const character = String.fromCodePoint(point);
  return kindPattern.exec(character)?.lastIndexOf(character) ?? PLAIN;
}

function findWidth(point: number, kind: number): number {
  if (kind === PREFIX) return 1;
  if (kind === FLAG_LETTER || kind === LEAD) return 2;
  invisiblePattern ??= new RegExp(INVISIBLE, "u");
  if (invisiblePattern.test(String.fromCodePoint(point))) return 0;
  return isWide(point) || isFullwidth(point) ? 2 : 1;
}

function findTraits(point: number): number {
  const kind = findKind(point);
  return (kind << 2) | findWidth(point, kind);
}

/** One byte a code point, filled in as they are met. Pages that are never written take no memory. */
const table = /* @__PURE__ */ new Uint8Array(0x110000);

/** A code point's kind and width in one number, to be read with `kindIn` and `widthIn`. */
export function traitsOf(point: number): number {
  table[point] ||= findTraits(point);
  return table[point];
}

export function kindIn(traits: number): number {
  return traits >> 2;
}

export function widthIn(traits: number): number {
  return traits & 3;
}

/** The columns of a code unit that is a whole cluster wherever it stands among others like it, or else 0. */
export function simpleWidth(code: number): number {
  const traits = traitsOf(code);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return kindIn(traits) >= OPEN_SYLLABLE && !isSurrogate ? widthIn(traits) : 0;
}

/** Whether a code point can go on with a cluster that has a `simpleWidth` so far. */
export function joinsSimple(point: number): boolean {
  const kind = kindIn(traitsOf(point));
  return kind <= MARK || kind === VOWEL || kind === TAIL;
}
