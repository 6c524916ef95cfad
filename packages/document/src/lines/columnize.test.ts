import fc from "fast-check";
import { expect, test } from "vitest";
import { columnize } from "./columnize.js";

test("an object, a Map and pairs give the same pages", () => {
  const pairs = Object.entries({ a: 1, b: true, c: "x" });
  for (const mapping of [Object.fromEntries(pairs), new Map(pairs), pairs.values()]) {
    expect([...columnize(mapping, 1, { ncols: 2 })]).toEqual([
      [["a", "1", "b", "true"]],
      [["c", "x", "", ""]],
    ]);
  }
});

test("pairs are read only as pages are asked for", () => {
  let read = 0;
  function* endless() {
    for (;;) yield [++read, "x"];
  }
  const [first] = columnize(endless(), 2, { ncols: 3 });
  expect([first.length, read]).toEqual([2, 6]);
});

test("pairs stay in order, and only the last row and the last page fall short", () => {
  const counts = fc.integer({ min: 1, max: 4 });
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.string(), fc.string())), counts, counts, (pairs, perPage, ncols) => {
      const pages = [...columnize(pairs, perPage, { ncols })];
      const rows = Math.ceil(pairs.length / ncols);
      expect(pages.flat(2)).toEqual([
        ...pairs.flat(),
        ...new Array(2 * (rows * ncols - pairs.length)).fill(""),
      ]);
      expect(pages.flat().filter((row) => row.length !== 2 * ncols)).toEqual([]);
      expect(pages.slice(0, -1).filter((page) => page.length !== perPage)).toEqual([]);
      expect(pages).toHaveLength(Math.ceil(rows / perPage));
    }),
  );
});

test("bad input is refused", () => {
  expect(() => columnize("ab", 1)).toThrow("Expected mapping to be an object, a Map or an iterable of pairs");
  expect(() => columnize({}, 0)).toThrow("Expected perPage to be a whole number, 1 or more, got 0");
  expect(() => columnize({}, 1, 2)).toThrow("Expected options to be an object, got 2");
  expect(() => columnize({}, 1, { ncols: 1.5 })).toThrow("Expected ncols to be a whole number");
  expect(() => [...columnize(["ab"], 1)]).toThrow("to be a [key, value] pair");
});

test("a field that an object hides with Node's inspection hook is not listed", () => {
  const login = {
    user: "ada",
    token: "secret",
    [Symbol.for("nodejs.util.inspect.custom")]: () => ({ user: "ada" }),
  };
  expect([...columnize(login, 9)]).toEqual([[["user", "ada"]]]);
});
