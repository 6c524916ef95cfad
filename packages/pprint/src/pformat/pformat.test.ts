import { isDeepStrictEqual, stripVTControlCharacters } from "node:util";
import { runInThisContext } from "node:vm";
import { literal } from "@fmt/core/kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { nested } from "../values.fixture.js";
import { pformat } from "./pformat.js";

const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string(),
  fc.constantFrom("__proto__", "\ud800", "\xad", "01"),
);
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.double(), fc.bigInt(), fc.constantFrom(true, null, undefined, -0)),
    fc.array(tie("data"), { maxLength: 4 }),
    fc.sparseArray(fc.integer(), { maxLength: 20 }),
    fc.array(fc.tuple(text, tie("data")), { maxLength: 4 }).map(Object.fromEntries),
  ),
}));
const anything = fc.oneof(
  data,
  fc.anything({ withMap: true, withSet: true, withDate: true, withTypedArray: true }),
);
const layout = fc.record({
  width: fc.integer({ min: 1, max: 100 }),
  indent: fc.nat(8),
  sortKeys: fc.boolean(),
});

test("plain data evaluates back to an equal value", () => {
  fc.assert(
    fc.property(data, layout, (value, options) =>
      isDeepStrictEqual(runInThisContext(`(${pformat(value, options)})`), value),
    ),
  );
});

test("on one line it agrees with core's literal", () => {
  fc.assert(
    fc.property(anything, (value) => {
      expect(pformat(value, { width: Infinity })).toBe(literal(value));
    }),
  );
});

test("marks a cycle, but not an object that is only met twice", () => {
  const shared = [1];
  const map = new Map<unknown, unknown>([[shared, shared]]);
  expect(pformat(map.set(map, map))).toBe("Map(2) { [1] => [1], [Circular] => [Circular] }");
});

test("no string from the value can act on the terminal", () => {
  const hostile = "\x1b]0;x\x07\x9b2J\r\n\u202e";
  const Named = Object.defineProperty(class {}, "name", { value: hostile });
  const values = [
    hostile,
    Object(hostile),
    Symbol(hostile),
    { [hostile]: 1, [Symbol(hostile)]: 2 },
    Named,
    new Named(),
    new RegExp(hostile),
    Object.assign(new Error(hostile), { name: hostile }),
    new DOMException(hostile, hostile),
    { pprint: () => hostile },
  ];
  expect(pformat(values, { width: Infinity })).toMatch(/^[ -~]+$/);
});

describe("colors", () => {
  test("go by type", () => {
    expect(pformat({ a: ["s", 1, null] }, { colors: true })).toBe(
      '{ a: [\x1b[32m"s"\x1b[39m, \x1b[33m1\x1b[39m, \x1b[90mnull\x1b[39m] }',
    );
  });

  test("leave the layout as it is", () => {
    fc.assert(
      fc.property(anything, layout, (value, options) => {
        expect(stripVTControlCharacters(pformat(value, { ...options, colors: true }))).toBe(
          pformat(value, options),
        );
      }),
    );
  });

  test("are closed before a cut", () => {
    expect(pformat("abcdefghij", { colors: true, maxLength: 14 })).toBe('\x1b[32m"ab\x1b[39m…');
  });
});

describe("limits", () => {
  test("depth counts what it hides", () => {
    expect(pformat({ a: [1, 2], b: { c: 1 }, d: [] }, { depth: 1 })).toBe(
      "{ a: [… 2 more], b: { … 1 more }, d: [] }",
    );
  });

  test.each([
    [[1, 2, 3], "[1, … 2 more]"],
    [{ a: 1, b: 2 }, "{ a: 1, … 1 more }"],
    [new Set([1, 2]), "Set(2) { 1, … 1 more }"],
    [new Map([1, 2].entries()), "Map(2) { 0 => 1, … 1 more }"],
  ])("maxItems counts what it hides of %o", (value, shown) => {
    expect(pformat(value, { maxItems: 1 })).toBe(shown);
  });

  test("maxLength leaves text that fits alone, and marks the end of any other", () => {
    fc.assert(
      fc.property(anything, layout, fc.integer({ min: 1, max: 200 }), (value, options, maxLength) => {
        const whole = pformat(value, options);
        expect(pformat(value, { ...options, maxLength: whole.length })).toBe(whole);
        const shown = pformat(value, { ...options, maxLength });
        expect(shown.length).toBeLessThanOrEqual(maxLength);
        expect(shown.endsWith("…")).toBe(whole.length > maxLength);
      }),
      { numRuns: 300 },
    );
  });

  test("maxLength keeps a grapheme cluster whole", () => {
    expect(pformat("a👩‍💻bcdef", { maxLength: 6 })).toBe('"a…');
  });

  test("work stops at maxLength", () => {
    let calls = 0;
    const item = { pprint: () => `item ${calls++}` };
    pformat(Array(1000).fill(item), { maxLength: 100 });
    expect(calls).toBeLessThan(20);
  });

  const endless = (): object => new Proxy({ a: 0, b: 0 }, { get: endless });

  test.each([
    ["a very deep list", nested(50_000, (inner) => [inner])],
    ["very deep maps", nested(5000, (inner) => new Map([[inner, inner]]))],
    [
      "a long chain of causes",
      nested(5000, (cause) => Object.assign(Object.create(Error.prototype), { cause })),
    ],
    ["a heavily shared graph", nested(200, (inner) => ({ left: inner, right: inner }))],
    ["an object that makes itself up", endless()],
  ])("%s ends, even with no limit on depth", (_, value) => {
    for (const options of [{ width: Infinity }, { indent: 100_000 }, {}]) {
      const shown = pformat(value, { ...options, depth: Infinity, maxItems: Infinity, maxLength: 50_000 });
      expect(shown.length).toBeLessThanOrEqual(50_000);
      expect(shown).toContain("…");
    }
  });
});
