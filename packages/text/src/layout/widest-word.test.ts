import fc from "fast-check";
import { expect, test } from "vitest";
import { widestWord } from "./widest-word.js";
import { wordWrap } from "./word-wrap.js";

test.each([
  ["", 0],
  ["left at the \x1b[1mside\x1b[22m door", 4],
  ["a\tbb\r\nccc", 3],
  ["日本語", 2],
  ["日本語。", 4],
  ["안녕 하세요", 6],
  ["hy\xadphen\xadate", 5],
  ["well-known", 10],
])("the widest word of %j takes %d columns", (text, width) => {
  expect(widestWord(text)).toBe(width);
});

test("wrapping to that width splits no word, and one column less splits one", () => {
  const words = fc.array(fc.stringMatching(/^[a-cé한👍]{2,6}$/u), { minLength: 1 });
  fc.assert(
    fc.property(words, (list) => {
      const text = list.join(" ");
      expect(wordWrap(text, widestWord(text)).split(/\s/)).toEqual(list);
      expect(wordWrap(text, widestWord(text) - 1).split(/\s/)).not.toEqual(list);
    }),
  );
});
