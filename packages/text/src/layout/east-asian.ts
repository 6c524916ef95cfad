/** Punctuation, small kana and repeat marks, which East Asian typesetting never puts first on a line. */
const CLOSERS = /* @__PURE__ */ codesOf(
  "、。，．：；！？）］｝｠〉》」』】〕〗〙〛〞〟・ー〜～％々〻ゝゞヽヾ゛゜゠｡｣､･ｰぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ",
);
/** What it never puts last. */
const OPENERS = /* @__PURE__ */ codesOf("（［｛｟〈《「『【〔〖〘〚〝｢＄￥￡");
/** Western marks, which follow the same rules where they touch East Asian text. */
const WESTERN_CLOSERS = /* @__PURE__ */ codesOf(",.:;!?)]}%’”»…‥");
const WESTERN_OPENERS = /* @__PURE__ */ codesOf("([{‘“«");

function codesOf(characters: string): ReadonlySet<number> {
  return new Set(Array.from(characters, (character) => character.charCodeAt(0)));
}

/** Whether punctuation ties two clusters together, each given by its first code unit. */
export function areTied(before: number, after: number): boolean {
  if (OPENERS.has(before) || CLOSERS.has(after)) return true;
  return isEastAsian(before) ? WESTERN_CLOSERS.has(after) : isEastAsian(after) && WESTERN_OPENERS.has(before);
}

/** Whether a code unit starts a character of Chinese or Japanese, which put no spaces between words. */
export function isUnspaced(code: number): boolean {
  if (code < 0x2e80 || isHangul(code)) return false;
  return (
    code <= 0xa4cf ||
    (code >= 0xd840 && code <= 0xd8bf) || // the first half of an ideograph in plane 2 or 3
    (code >= 0xf900 && code <= 0xfaff) || // compatibility ideographs
    (code >= 0xff00 && code <= 0xffef) // fullwidth and halfwidth forms
  );
}

function isHangul(code: number): boolean {
  return (
    (code >= 0xac00 && code <= 0xd7ff) || // syllables
    (code >= 0x1100 && code <= 0x11ff) || // their parts
    (code >= 0x3130 && code <= 0x318f) || // letters that stand alone
    (code >= 0xffa0 && code <= 0xffdc) // halfwidth letters
  );
}

function isEastAsian(code: number): boolean {
  return isUnspaced(code) || isHangul(code);
}
