import type { MarkdownIt, StateInline } from "markdown-it/browser";

type Flanks = ReturnType<StateInline["scanDelims"]>;

/** The letters and the punctuation of Chinese, Japanese and Korean. */
const EAST_ASIAN = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\uff01-\uff60]/u;
const IN_ADDRESS = /(?<=https?:\/\/[\w./~%#?=&:+-]{1,200})/y;

/** Mends two cases in which CommonMark's rules for where emphasis starts and ends garble everyday text. */
export function mendFlanking({ inline }: MarkdownIt): void {
  inline.State = class extends inline.State {
    override scanDelims(start: number, canSplitWord: boolean): Flanks {
      const flanks = super.scanDelims(start, canSplitWord);
      // Only underscores cannot split a word.
      return canSplitWord ? besideEastAsian(this, start, flanks) : outsideAddress(this, start, flanks);
    }
  };
}

/** A mark with punctuation inside needs a space outside, which these languages do not write: `**注意：**这是`. */
function besideEastAsian({ src, posMax }: StateInline, start: number, flanks: Flanks): Flanks {
  const end = start + flanks.length;
  if (start === 0 || end >= posMax) return flanks;
  const sides = src.charAt(start - 1) + src.charAt(end);
  return EAST_ASIAN.test(sides) && !/\s/.test(sides)
    ? { ...flanks, can_open: true, can_close: true }
    : flanks;
}

/** Underscores in a bare address are part of it: `https://example.com/__init__.py`. */
function outsideAddress({ src }: StateInline, start: number, flanks: Flanks): Flanks {
  IN_ADDRESS.lastIndex = start;
  return flanks.can_open && IN_ADDRESS.test(src) ? { ...flanks, can_open: false } : flanks;
}
