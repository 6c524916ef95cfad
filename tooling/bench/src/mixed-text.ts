import { below, pick, random, times } from "./random.js";

const ASCII = "the a of report build finished warning directory in 42 seconds, done.".split(" ");
const JAPANESE = [
  "日本語",
  "東京の",
  "ファイルを",
  "完了しました。",
  "設定",
  "読み込み中、",
  "これは",
  "テスト",
];
const ACCENTED = ["café", "naïve", "Zürich", "déjà", "señor", "smörgås", "über", "résumé"];
const EMOJI = ["🎉", "🚀", "✅", "👍🏽", "👩‍💻", "🇸🇪", "❤️"];

/** The four kinds of text, each as a maker of its words. */
const KINDS: readonly (() => string)[] = [
  () => pick(ASCII),
  () => (random() < 0.3 ? `\x1b[${31 + below(6)}m${pick(ASCII)}\x1b[39m` : pick(ASCII)),
  () => pick(JAPANESE),
  () => pick(random() < 0.25 ? EMOJI : ACCENTED),
];

/** `count` texts: a quarter each of plain ASCII, coloured ASCII, Japanese, and accents with emoji. */
export function mixedTexts(count: number, words: () => number): string[] {
  return times(count, (index) => times(words(), KINDS[index % KINDS.length] as () => string).join(" "));
}

/** One text with words of all four kinds. */
export function mixedText(words: number): string {
  return times(words, () => pick(KINDS)()).join(" ");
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
