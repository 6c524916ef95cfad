import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { pieces } from "./awkward-text.fixture.js";
import { takeColumns } from "./take-columns.js";

test("leaves out a wide character that would pass the limit", () => {
  expect([0, 1, 2, 3, 4].map((columns) => takeColumns("日本", columns))).toEqual([
    "",
    "",
    "日",
    "日",
    "日本",
  ]);
});

test("keeps a cluster whole that has a colour inside it", () => {
  const coder = "👩\x1b[31m\u200d💻";
  expect([1, 2].map((columns) => takeColumns(`${coder}x`, columns))).toEqual(["", coder]);
});

test("gives the longest run of whole pieces that fits", () => {
  fc.assert(
    fc.property(pieces, fc.nat(20), (list, columns) => {
      const prefixes = ["", ...list.map((_, index) => list.slice(0, index + 1).join(""))];
      const longest = prefixes.findLast((prefix) => stringWidth(prefix) <= columns);
      expect(takeColumns(list.join(""), columns)).toBe(longest);
    }),
  );
});
