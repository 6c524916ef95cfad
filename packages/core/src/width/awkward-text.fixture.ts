import fc from "fast-check";

/** Whole clusters and escape sequences, which stay apart in any order. */
export const PIECES = [
  ...["a", "1", " ", "é", "e\u0301", "日", "Ａ", "ｶﾞ", "𠮷", "한", "\u1112\u1161\u11ab"],
  ...["กำ", "น้ำ", "कि", "क्षि", "நி", "👍🏽", "☝🏻", "👩‍💻", "🏳️‍🌈", "🇸🇪", "❤️", "❤", "1️⃣"],
  ...["\t", "\r\n", "\u200b", "\x1b[31m", "\x1b[38:2::1:2:3m", "\x1b]8;;https://example.com\x07"],
];

export const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 20 });

/** The parts of those pieces in any order: stray marks, lone surrogates and unclosed escapes. */
export const fragments = fc.string({
  unit: fc.constantFrom(
    ...PIECES,
    ...PIECES.join(""),
    "\ud83d",
    "\udc69",
    "\u0600",
    "\x9b",
    "\xad",
    "©",
    "˿",
  ),
  maxLength: 30,
});
