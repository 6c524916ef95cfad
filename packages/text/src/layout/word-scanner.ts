import { codeAt, Scanner } from "@fmt/core/internal";

export const SPACE = 0x20;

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
  return isCjk(before) ? WESTERN_CLOSERS.has(after) : isCjk(after) && WESTERN_OPENERS.has(before);
}

/** Whether a code unit starts a Chinese, Japanese or Korean character, or a fullwidth or halfwidth form. */
function isCjk(code: number): boolean {
  if (code < 0x2e80) return code >= 0x1100 && code <= 0x11ff;
  return (
    code <= 0xa4cf ||
    (code >= 0xac00 && code <= 0xd7ff) ||
    (code >= 0xd840 && code <= 0xd8bf) || // the first half of an ideograph in plane 2 or 3
    (code >= 0xf900 && code <= 0xfaff) ||
    (code >= 0xff00 && code <= 0xffef)
  );
}

function canBreakBetween(before: number, after: number): boolean {
  return isCjk(before) && isCjk(after) && !OPENERS.has(before) && !CLOSERS.has(after);
}

/**
 * Walks one line word by word. A word is what lies between two places where the line may break, so in CJK
 * text it is mostly one character. Spaces at the end of the line come as the gap before an empty word.
 * Set `end` to go on from the end of another word.
 */
export class WordScanner {
  readonly #pieces: Scanner;
  /** The columns of spaces before the current word. Escape sequences among them belong to the gap. */
  gap = 0;
  /** The current word is `line.slice(start, end)`. */
  start = 0;
  end = 0;
  width = 0;

  constructor(line: string) {
    this.#pieces = new Scanner(line);
  }

  /** Moves to the next word, or returns false at the end of the line. */
  next(): boolean {
    const pieces = this.#pieces;
    pieces.end = this.end;
    let more = pieces.next();
    if (!more) return false;

    for (this.gap = 0; more && (isSpace(pieces) || pieces.isEscape); more = pieces.next()) {
      this.gap += pieces.width;
    }
    this.start = more ? pieces.start : pieces.end;

    this.width = 0;
    for (let previous = SPACE; more && !isSpace(pieces); more = pieces.next()) {
      if (pieces.width === 0) continue;
      const code = codeAt(pieces.text, pieces.start);
      if (canBreakBetween(previous, code)) break;
      previous = code;
      this.width += pieces.width;
    }
    this.end = more ? pieces.start : pieces.end;
    return true;
  }
}

/** A space that carries a combining mark is not one. */
function isSpace({ text, start, end }: Scanner): boolean {
  return codeAt(text, start) === SPACE && end === start + 1;
}
