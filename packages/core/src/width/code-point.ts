import { eastAsianWidth } from "get-east-asian-width";

// The part that a code point plays in a grapheme cluster, after Unicode's annex 29.
export const PLAIN = 1;
export const CONTROL = 2;
/** Joins whatever stands before it, as do the two kinds that follow. */
export const MARK = 3;
export const SKIN_TONE = 4;
export const VIRAMA = 5;
/** A letter of a script in which a virama ties letters into one conjunct. */
export const CONJUNCT_LETTER = 6;
/** Joins whatever stands after it. */
export const PREFIX = 7;
export const PICTOGRAPH = 8;
/** A pictograph that takes a skin tone. */
export const PERSON = 9;
export const FLAG_LETTER = 10;
// Hangul: the three parts of a syllable, and whole syllables without and with the last part.
export const LEAD = 11;
export const VOWEL = 12;
export const TAIL = 13;
export const OPEN_SYLLABLE = 14;
export const CLOSED_SYLLABLE = 15;

/** The first pattern that matches gives the kind. They are strings because `\p` is slow to compile. */
const KINDS: readonly (readonly [kind: number, pattern: string])[] = [
  [SKIN_TONE, "\\p{EMod}"],
  [VIRAMA, "[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d\u1039\u17d2\u1a60\u1b44\u1bab\ua9c0\uaaf6]"],
  [MARK, "[\\p{M}\\p{Gr_Ext}\u200d\u0e33\u0eb3]"],
  [PREFIX, "[\u0600-\u0605\u06dd\u0890\u0891\u08e2\u0d4e\u{110bd}\u{110cd}]"],
  [CONTROL, "[\\p{Cc}\\p{Cf}\u2028\u2029]"],
  // An emoji that is newer than the engine's tables may take a skin tone too.
  [PERSON, "\\p{EBase}|(?=\\p{Cn})\\p{ExtPict}"],
  [PICTOGRAPH, "\\p{ExtPict}"],
  [FLAG_LETTER, "\\p{RI}"],
  [LEAD, "[\u1100-\u115f\ua960-\ua97c]"],
  [VOWEL, "[\u1160-\u11a7\ud7b0-\ud7c6]"],
  [TAIL, "[\u11a8-\u11ff\ud7cb-\ud7fb]"],
  [CONJUNCT_LETTER, "(?=\\p{Lo})[\u0900-\u0d7f\u1000-\u109f\u1780-\u17ff\u1a20-\u1bbf\ua980-\uaaff]"],
];
const INVISIBLE = "[\\p{Cc}\\p{Cf}\\p{Mn}\\p{Me}\\p{DI}]";

const compiled: Record<string, RegExp> = {};

function matches(pattern: string, point: number): boolean {
  compiled[pattern] ??= new RegExp(pattern, "u");
  return compiled[pattern].test(String.fromCodePoint(point));
}

function findKind(point: number): number {
  // Each open syllable is followed by its 27 closed ones.
  if (point >= 0xac00 && point <= 0xd7a3) return (point - 0xac00) % 28 ? CLOSED_SYLLABLE : OPEN_SYLLABLE;
  return KINDS.find(([, pattern]) => matches(pattern, point))?.[0] ?? PLAIN;
}

function findTraits(point: number): number {
  const kind = findKind(point);
  const isInvisible = kind !== PREFIX && kind !== LEAD && matches(INVISIBLE, point);
  return (kind << 2) | (isInvisible ? 0 : kind === FLAG_LETTER ? 2 : eastAsianWidth(point));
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
