import { displayWidth } from "@fmt/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stripAnsi } from "../ansi/escapes.js";
import { leavesNothingOpen, link, paint, styledText } from "../terminal.fixture.js";
import { wordWrap, wrapLines } from "./word-wrap.js";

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
  ["reopens colours", "\x1b[31maa bb\x1b[39m", 2, "\x1b[31maa\x1b[0m\n\x1b[31mbb\x1b[39m"],
  ["opens a colour on the line of its word", "aa \x1b[31mbb\x1b[0m", 2, "aa\n\x1b[31mbb\x1b[0m"],
  ["makes no line of an escape alone", "\x1b[1maa \x1b[0m", 2, "\x1b[1maa\x1b[0m"],
  ["keeps other escapes at a break", "aa \x1b[K bb", 2, "aa\n\x1b[Kbb"],
  ["reopens links", `${link("x:")}a b`, 1, `${link("x:")}a${link("")}\n${link("x:")}b${link("")}`],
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

test("with no limit, wrapLines only splits lines and expands tabs", () => {
  expect(wrapLines("\x1b[1m a\tb \r\nc", Infinity)).toEqual(["\x1b[1m a      b \x1b[0m", "\x1b[1mc\x1b[0m"]);
});

test("makes more lines than a call can take arguments", () => {
  expect(wrapLines("x".repeat(600_000), 2)).toHaveLength(300_000);
});

test.each([0, -1, 2.5, Number.NaN, 100_001])("refuses a width of %d", (width) => {
  expect(() => wordWrap("a", width)).toThrow(RangeError);
});
