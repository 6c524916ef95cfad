import { below, pick, random, times } from "./random.js";

const LATIN = "the a of report build finished warning directory in 42 seconds, done. café naïve Zürich".split(
  " ",
);
const CJK = ["日本語", "東京", "ファイル", "完了", "你好世界", "测试", "한국어", "서울"];
const EMOJI = ["🎉", "🚀", "✅", "👍🏽", "👩‍💻", "🇸🇪", "❤️"];

function word(): string {
  const chance = random();
  if (chance < 0.7) return pick(LATIN);
  if (chance < 0.85) return pick(CJK);
  return chance < 0.92 ? pick(EMOJI) : `\x1b[${31 + below(6)}m${pick(LATIN)}\x1b[39m`;
}

/** Words as in a log or a chat: mostly Latin, with some CJK, emoji and colours. */
export function mixedText(words: number): string {
  return times(words, word).join(" ");
}

/** Joined, not repeated, so that the engine holds it flat before the clock starts. */
export function filled(unit: string, length: number): string {
  return new Array(Math.ceil(length / unit.length)).fill(unit).join("");
}

/** Builders of one line of about `length` code units, in the shapes that trouble a scanner. */
export const LINE_SHAPES: Readonly<Record<string, (length: number) => string>> = {
  "mixed text": (length) => filled(`${mixedText(200)} `, length),
  "no spaces": (length) => filled("x", length),
  "only spaces": (length) => filled(" ", length),
  "only CJK": (length) => filled("日本語。", length),
  "only combining marks": (length) => filled("\u0301", length),
  "only flags": (length) => filled("🇸🇪", length),
  "one joined emoji": (length) => filled("👩\u200d", length),
  "colours never closed": (length) => filled("\x1b[1;31ma \x1b[42mb ", length),
  "unclosed links": (length) => filled("\x1b]8;;address", length),
  "one unclosed colour": (length) => `\x1b[${filled("1;", length)}`,
};
