import { displayWidth } from "@fmt/core";
import { stripAnsi } from "@fmt/text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CLUSTERS, gridOf, SPACING, STYLES, textOf } from "../awkward.fixture.js";
import { table } from "./table.js";

const lines = (rows, options) => table(rows, options).split("\n");

test("the widest text column wraps first, and numbers stay whole", () => {
  expect(lines([["a b", "the quick brown fox", 1234567]], { maxWidth: 23 })).toEqual([
    "a b  the quick  1234567",
    "     brown fox",
  ]);
});

test("wide columns share the room to the last column", () => {
  expect(lines([["aaaaaa", "bbbbbb"]], { maxWidth: 9 })).toEqual(["aaaa  bbb", "aa    bbb"]);
});

test("a table that cannot fit gets as narrow as it can", () => {
  expect(lines([["日本", 12345]], { maxWidth: 3 })).toEqual(["日  12345", "本"]);
});

test("a column's width is exact, and its maxWidth only a limit", () => {
  const columns = [
    { key: 0, width: 4 },
    { key: 1, maxWidth: 4 },
    { key: 2, maxWidth: 2 },
    { key: 3, maxWidth: 2 },
  ];
  expect(lines([["a", "b", "cccc", 1000]], { columns })).toEqual(["a     b  cc  1000", "         cc"]);
});

test("a header wraps over a column of numbers", () => {
  expect(lines([{ "unit price": 12345 }], { maxWidth: 5 })).toEqual([" unit", "price", "-----", "12345"]);
});

test.each(["markdown", "html"])("%s leaves wrapping to its reader", (border) => {
  expect(table([["aaa bbb"]], { border, maxWidth: 5 })).toBe(table([["aaa bbb"]], { border }));
});

test("a table fits its maxWidth, and each column keeps all its text", () => {
  const visible = (texts) => stripAnsi(texts.join("")).replace(/\s/g, "");
  const grids = gridOf(textOf([...CLUSTERS, ...SPACING, ...STYLES], 20));
  fc.assert(
    fc.property(grids, fc.integer({ min: 16, max: 60 }), (rows, maxWidth) => {
      const shown = lines(rows, { border: "box", maxWidth });
      expect(shown.filter((line) => displayWidth(line) > maxWidth)).toEqual([]);
      for (const index of [0, 1, 2]) {
        expect(visible(shown.map((line) => line.split("│")[index + 1]))).toBe(
          visible(rows.map((row) => row[index])),
        );
      }
    }),
    { numRuns: 200 },
  );
});

test("a word stays whole where a layout allows it", () => {
  expect(lines([{ status: "delivered", note: "left at the side door" }], { maxWidth: 17 })).toEqual([
    "status     note",
    "---------  ------",
    "delivered  left",
    "           at the",
    "           side",
    "           door",
  ]);
});

test("a word that must be split does not cost another column its words", () => {
  expect(lines([["delivered", "x".repeat(18)]], { maxWidth: 17 })[0]).toBe("delivered  xxxxxx");
});

test("no word is split in a table that has room for the longest of each column", () => {
  const words = fc.array(fc.stringMatching(/^[a-z]{1,12}$/), { minLength: 1, maxLength: 4 });
  const rows = fc.array(fc.tuple(words, words, words), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(rows, fc.nat(6), (rows, spare) => {
      const longest = [0, 1, 2].map((index) =>
        Math.max(...rows.flatMap((row) => row[index].map(({ length }) => length))),
      );
      const maxWidth = longest[0] + longest[1] + longest[2] + 4 + spare;
      const text = table(
        rows.map((row) => row.map((cell) => cell.join(" "))),
        { maxWidth },
      );
      expect(text.match(/\w+/g).sort()).toEqual(rows.flat(2).sort());
      expect(text.split("\n").filter(({ length }) => length > maxWidth)).toEqual([]);
    }),
    { numRuns: 200 },
  );
});
