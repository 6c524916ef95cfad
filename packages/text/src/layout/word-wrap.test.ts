import { displayWidth } from "@fmt/core";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { stripAnsi } from "../ansi/escapes.js";
import { leavesNothingOpen, link, paint, styledText } from "../ansi/terminal.fixture.js";
import { wordWrap } from "./word-wrap.js";

const wrapLines = (text, width) => wordWrap(text, width).split("\n");
const widths = fc.integer({ min: 2, max: 20 });

test.each([
  ["breaks at spaces", "the quick brown fox", 10, "the quick\nbrown fox"],
  ["drops the spaces at a break, and keeps others", "  a  b   c ", 6, "  a  b\nc "],
  ["drops indentation that leaves no room", "    abcd", 5, "abcd"],
  ["does so after a colour too", "\x1b[1m    abcd\x1b[0m", 5, "\x1b[1mabcd\x1b[0m"],
  ["keeps empty lines", "\na\r\n\r\nb\n", 5, "\na\n\nb\n"],
  ["expands tabs by columns", "日本\tb\tc", 20, "日本    b       c"],
  ["starts a long word on the current line", "a bbbbbbbbbb c", 5, "a bbb\nbbbbb\nbb c"],
  ["does not break at a no-break space", "a b\xa0c", 4, "a\nb\xa0c"],
  ["breaks between CJK characters", "a 日本語です", 6, "a 日本\n語です"],
  ["never starts a line with closing punctuation", "日本語。です", 6, "日本\n語。で\nす"],
  ["nor when a colour comes between", "日本語\x1b[0m。", 6, "日本\n語\x1b[0m。"],
  ["nor when it breaks a long word", "abcdef。", 6, "abcde\nf。"],
  ["never ends a line with opening punctuation", "日本「語」", 6, "日本\n「語」"],
  ["nor at the start of a long word", "ab 「cdefgh」", 5, "ab\n「cde\nfgh」"],
  ["treats Western punctuation alike next to CJK", "日本!語“文”", 4, "日\n本!\n語\n“文”"],
  ["but not inside a Western word", "abcd,ef", 4, "abcd\n,ef"],
  ["breaks a run of punctuation that fills a line", "あ。。。", 4, "あ。\n。。"],
  ["gives a cluster wider than the line its own", "a日\x1b[0m本", 1, "a\n日\x1b[0m\n本"],
  ["reopens colours", "\x1b[31maa bb\x1b[39m", 2, "\x1b[31maa\x1b[39m\n\x1b[31mbb\x1b[39m"],
  ["opens a colour on the line of its word", "aa \x1b[31mbb\x1b[0m", 2, "aa\n\x1b[31mbb\x1b[0m"],
  ["makes no line of an escape alone", "\x1b[1maa \x1b[0m", 2, "\x1b[1maa\x1b[22m"],
  ["keeps other escapes at a break", "aa \x1b[K bb", 2, "aa\n\x1b[Kbb"],
  ["reopens links", `${link("x:")}a b`, 1, `${link("x:")}a${link("")}\n${link("x:")}b${link("")}`],
  ["gives up a tie that no line could hold", "aa」", 2, "aa\n」"],
  ["breaks Korean at its spaces", "안녕하세요 반갑습니다", 14, "안녕하세요\n반갑습니다"],
  ["and as jamo", "안녕 하세요".normalize("NFD"), 8, "안녕\n하세요".normalize("NFD")],
  ["breaks at U+200B, and drops it there", "a\u200baa\u200bbbb", 4, "a\u200baa\nbbb"],
  ["makes no line of U+200B alone", "aaa \u200b bbb", 3, "aaa\nbbb"],
  ["shows a soft hyphen only at a break", "hy\xadphen\xadation", 7, "hy\xadphen-\nation"],
  ["leaves room for that hyphen", "hy\xadphen\xadate", 6, "hy-\nphen-\nate"],
  ["moves a syllable whose hyphen has no room", "x aaa\xadbbb", 5, "x\naaa-\nbbb"],
  ["shows no hyphen at the edge of a word", "aa\xad \xadbb", 3, "aa\xad\n\xadbb"],
  ["colours the hyphen", "\x1b[31maa\xadbb\x1b[39m", 3, "\x1b[31maa-\x1b[39m\n\x1b[31mbb\x1b[39m"],
  [
    "keeps a cluster with a colour inside",
    "a👩\x1b[1m\u200d💻\x1b[22mb",
    2,
    "a\n👩\x1b[1m\u200d💻\x1b[22m\nb",
  ],
  ["does not break at a space that carries a mark", "a b \u0301c", 4, "a\nb \u0301c"],
  ["does not break at a hyphen unless asked", "a well-known", 10, "a\nwell-known"],
])("%s", (_, text, width, wrapped) => {
  expect(wordWrap(text, width)).toBe(wrapped);
});

test("no line passes the width, and every cluster is still there, whole", () => {
  const segmenter = new Intl.Segmenter();
  const clusters = (text) =>
    Array.from(segmenter.segment(stripAnsi(text)), ({ segment }) => segment).filter((cluster) =>
      cluster.trim(),
    );
  fc.assert(
    fc.property(styledText, widths, (text, width) => {
      const lines = wordWrap(text, width).split("\n");
      expect(Math.max(...lines.map(displayWidth))).toBeLessThanOrEqual(width);
      expect(lines.flatMap(clusters)).toEqual(clusters(text));
    }),
    { numRuns: 1000 },
  );
});

test("colours and links do not move the breaks", () => {
  fc.assert(
    fc.property(styledText, widths, (text, width) => {
      expect(stripAnsi(wordWrap(text, width))).toBe(wordWrap(stripAnsi(text), width));
    }),
    { numRuns: 1000 },
  );
});

test("each line, alone on a terminal, looks as it did in the text and leaves nothing open", async () => {
  await fc.assert(
    fc.asyncProperty(styledText, widths, async (text, width) => {
      const painted = [];
      for (const line of wrapLines(text, width)) {
        painted.push(...(await paint(line)));
        expect(await leavesNothingOpen(line)).toBe(true);
      }
      expect(painted).toEqual(await paint(text));
    }),
    { numRuns: 40 },
  );
}, 30_000);

test("a line is broken only when the next word does not fit", () => {
  const words = fc.array(fc.stringMatching(/^[a-z]{1,8}$/), { minLength: 1 });
  fc.assert(
    fc.property(words, fc.integer({ min: 8, max: 30 }), (list, width) => {
      const lines = wrapLines(list.join(" "), width);
      expect(lines.join(" ")).toBe(list.join(" "));
      const early = lines
        .slice(1)
        .filter((next, index) => `${lines[index]} ${next.split(" ")[0]}`.length <= width);
      expect(early).toEqual([]);
    }),
  );
});

test("with no limit, it only splits lines and expands tabs", () => {
  expect(wrapLines("\x1b[1m a\tb \r\nc", Infinity)).toEqual([
    "\x1b[1m a      b \x1b[22m",
    "\x1b[1mc\x1b[22m",
  ]);
});

test("makes more lines than a call can take arguments", () => {
  expect(wrapLines("x".repeat(600_000), 2)).toHaveLength(300_000);
});

test.each([0, -1, 2.5, Number.NaN, 100_001])("refuses a width of %d", (width) => {
  expect(() => wordWrap("a", width)).toThrow(RangeError);
});

test.each([
  ["each paragraph", "aa bb\n\ncc dd", 4, { indent: "- ", hangingIndent: "  " }, "- aa\n  bb\n\n- cc\n  dd"],
  ["the first line alone", "aa bb cc", 5, { indent: "  " }, "  aa\nbb cc"],
  ["by columns", "aa bb", 6, { indent: "日", hangingIndent: "\x1b[2m│ " }, "日aa\n\x1b[2m│ \x1b[22mbb"],
  ["by a tab", "aa bb", 12, { indent: "\t" }, "        aa\nbb"],
  [
    "outside the text's colours",
    "\x1b[4ma b",
    2,
    { hangingIndent: ">" },
    "\x1b[4ma\x1b[24m\n>\x1b[4mb\x1b[24m",
  ],
  ["with no limit", "aa bb\ncc", Infinity, { indent: "> " }, "> aa bb\n> cc"],
])("indents %s", (_, text, width, options, wrapped) => {
  expect(wordWrap(text, width, options)).toBe(wrapped);
});

test.each([
  ["a well-known fact", 8, "a well-\nknown\nfact"],
  ["an e-mail", 6, "an\ne-mail"],
  ["so yes--no", 8, "so yes--\nno"],
  ["2024-01-31", 9, "2024-01-\n31"],
  ["a cafe\u0301-\x1b[1mbar\x1b[22m", 7, "a cafe\u0301-\x1b[1m\x1b[22m\n\x1b[1mbar\x1b[22m"],
])("with hyphens, wraps %j to %d columns", (text, width, wrapped) => {
  expect(wordWrap(text, width, { hyphens: true })).toBe(wrapped);
});

test.each([
  [{ indent: 2 }, "Expected indent to be a string, got 2"],
  [{ indent: "a\n" }, "Expected indent to be text with no line end"],
  [{ hangingIndent: "    " }, "Expected hangingIndent to be narrower than the width of 4"],
  [{ hyphens: "yes" }, "Expected hyphens to be true or false"],
  ["  ", "Expected options to be an object"],
])("refuses the options %j", (options, message) => {
  expect(() => wordWrap("a", 4, options)).toThrow(message);
});

test("warns of Python's word for a setting", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  wordWrap("a", 4, { subsequent_indent: " " });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"hangingIndent"')]]);
  warn.mockRestore();
});

test("ASCII text, which needs no scanner, wraps as other narrow text does", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."aab1-,  "), maxLength: 60, size: "max" });
  fc.assert(
    fc.property(texts, fc.integer({ min: 1, max: 20 }), fc.boolean(), (text, width, hyphens) => {
      const accented = wordWrap(text.replaceAll("a", "ä"), width, { hyphens });
      expect(wordWrap(text, width, { hyphens })).toBe(accented.replaceAll("ä", "a"));
    }),
    { numRuns: 500 },
  );
});
