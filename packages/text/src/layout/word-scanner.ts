import { Scanner } from "@fmt/core/internal";

const SPACE = 0x20;

/** Punctuation, small kana and repeat marks, which East Asian typesetting never puts first on a line. */
const CLOSERS =
  "、。，．：；！？）］｝｠〉》」』】〕〗〙〛〞〟・ー〜～％々〻ゝゞヽヾ゛゜゠｡｣､･ｰぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ";
const OPENERS = "（［｛｟〈《「『【〔〖〘〚〝｢＄￥￡";

/** Whether the character at `index` must stay with the one before it. */
export function isCloser(text: string, index: number): boolean {
  return CLOSERS.includes(text.charAt(index));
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

function canBreakBetween(text: string, before: number, after: number): boolean {
  return (
    isCjk(text.charCodeAt(after)) &&
    isCjk(text.charCodeAt(before)) &&
    !isCloser(text, after) &&
    !OPENERS.includes(text.charAt(before))
  );
}

/**
 * Walks one line word by word. A word is what lies between two places where the line may break, so in CJK
 * text it is mostly one character. Spaces at the end of the line come as the gap before an empty word.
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
    this.#pieces.next();
  }

  /** Moves to the next word, or returns false at the end of the line. */
  next(): boolean {
    // Between calls, `pieces` rests on the first piece after the current word.
    const pieces = this.#pieces;
    const { text } = pieces;
    if (this.end === text.length) return false;

    let more = true;
    this.gap = 0;
    while (more && (isSpace(pieces) || pieces.isEscape)) {
      this.gap += pieces.width;
      more = pieces.next();
    }

    this.start = more ? pieces.start : text.length;
    this.width = 0;
    for (let previous = -1; more && !isSpace(pieces); more = pieces.next()) {
      if (pieces.width === 0) continue;
      if (previous >= 0 && canBreakBetween(text, previous, pieces.start)) break;
      this.width += pieces.width;
      previous = pieces.start;
    }
    this.end = more ? pieces.start : text.length;
    return true;
  }
}

/** A space that carries a combining mark is not one. */
function isSpace({ text, start, end }: Scanner): boolean {
  return text.charCodeAt(start) === SPACE && end === start + 1;
}
