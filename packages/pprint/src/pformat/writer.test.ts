import { displayWidth } from "@fmt/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pformat } from "./pformat.js";

test("a group stays on one line exactly while it fits, with its label and comma", () => {
  const value = { a: [1, 2], b: [3, 4] };
  expect(pformat(value, { width: 24 })).toBe("{ a: [1, 2], b: [3, 4] }");
  expect(pformat(value, { width: 23 })).toBe("{\n  a: [1, 2],\n  b: [3, 4]\n}");
  expect(pformat(value, { width: 11 })).toBe("{\n  a: [\n    1,\n    2\n  ],\n  b: [3, 4]\n}");
});

test("width is in columns", () => {
  expect(pformat(["日本"], { width: 8 })).toBe('["日本"]');
  expect(pformat(["日本"], { width: 7, indent: 1 })).toBe('[\n "日本"\n]');
});

test("an empty group is never broken", () => {
  expect(pformat([{}, []], { width: 1 })).toBe("[\n  {},\n  []\n]");
});

test("a Map's value is broken before its key is", () => {
  const map = new Map([[[1], ["aaa", "bbb"]]]);
  expect(pformat(map, { width: 16 })).toBe('Map(1) {\n  [1] => [\n    "aaa",\n    "bbb"\n  ]\n}');
});

test("a long run of numbers fills its lines, and a short one does not", () => {
  expect(pformat(["a", 1, 2, 3, 4, 5, 6, 7, "b"], { width: 13 })).toBe(
    '[\n  "a",\n  1, 2, 3, 4,\n  5, 6, 7,\n  "b"\n]',
  );
  expect(pformat([100, 200, 300], { width: 13 })).toBe("[\n  100,\n  200,\n  300\n]");
});

test("an object's numbers do not fill lines", () => {
  expect(pformat({ ...[1, 2, 3, 4, 5, 6, 7] }, { width: 30 }).split("\n")).toHaveLength(9);
});

test("only a line with a single item is wider than the page", () => {
  const leaf = fc.oneof(fc.integer(), fc.constantFrom("日本語", "é", "👩‍💻", null));
  const data = fc.anything({ key: fc.constantFrom("a", "key", "鍵"), values: [leaf], withSet: true });
  fc.assert(
    fc.property(data, fc.integer({ min: 1, max: 60 }), (value, width) => {
      const wide = pformat(value, { width })
        .split("\n")
        .filter((line) => displayWidth(line) > width);
      expect(wide.filter((line) => /, |\[[^\]]|\{ /.test(line))).toEqual([]);
    }),
  );
});

test("with fill, short strings share lines as numbers do, and a long one has its own", () => {
  const value = [..."abcdef", 1, "a long one", "g"];
  expect(pformat(value, { width: 17, fill: true })).toBe(
    '[\n  "a", "b", "c",\n  "d", "e", "f",\n  1,\n  "a long one",\n  "g"\n]',
  );
  expect(pformat(value, { width: 17 }).split("\n")).toHaveLength(11);
});
