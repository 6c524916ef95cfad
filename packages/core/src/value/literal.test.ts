import { runInNewContext, runInThisContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { literal } from "./literal.js";

const SOURCES = [
  ["[1n, -0, null, undefined, Symbol('s'), 'a']", '[1n, -0, null, undefined, Symbol(s), "a"]'],
  ["[[], {}, Object.create(null)]", "[[], {}, {}]"],
  ["[1, , 3, ,]", "[1, , 3, ,]"],
  ["{ a: 1, '': 2, [Symbol('s')]: 3 }", '{ a: 1, "": 2, [Symbol(s)]: 3 }'],
  ["{ get a() { throw 1; }, set b(_) {} }", "{ a: [Getter], b: [Setter] }"],
  ["new (class Point { x = 1; })()", "Point { x: 1 }"],
  ["(class Row extends Array {}).of(1)", "Row [1]"],
  ["new Map([[{}, [1]]])", "Map(1) { {} => [1] }"],
  ["[new Set(['a']), new Set()]", '[Set(1) { "a" }, Set(0) {}]'],
  ["new (class Bag extends Set { get size() { throw 1; } })([1])", "Bag(1) { 1 }"],
  ["new (class Map { scale = 2; })()", "Map { scale: 2 }"],
  ["Int8Array.of(1, -1)", "Int8Array(2) [1, -1]"],
  ["[new Date(0), new Date(NaN)]", "[1970-01-01T00:00:00.000Z, Invalid Date]"],
  ["/a\\/b/gi", "/a\\/b/gi"],
  ["[new TypeError('a\\nb'), new Error()]", "[[TypeError: a\\nb], [Error]]"],
  ["new (class Refusal extends Error {})('no')", "[Refusal: no]"],
  ["[Math.max, () => {}]", "[[Function: max], [Function: <anonymous>]]"],
];

test.each(SOURCES)("%s is written %s, whichever realm made it", (source, text) => {
  expect(literal(runInThisContext(`(${source})`))).toBe(text);
  expect(literal(runInNewContext(`(${source})`))).toBe(text);
});

test("shows the address of a URL", () => {
  expect(literal([new URL("https://example.com/a")])).toBe('[URL("https://example.com/a")]');
});

test("marks a cycle, but not an object that is only met twice", () => {
  const shared = { a: 1 };
  const loop: unknown[] = [shared, shared];
  loop.push(loop);
  expect(literal(loop)).toBe("[{ a: 1 }, { a: 1 }, [Circular]]");
});

test("marks a revoked proxy and goes on", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(literal([proxy, 1])).toBe("[[Unreadable], 1]");
});

test("counts the items past the thousandth", () => {
  expect(literal(new Uint8Array(1002))).toBe(`Uint8Array(1002) [${"0, ".repeat(1000)}… 2 more]`);
});

test("shows 32 levels", () => {
  let deep: unknown[] = [];
  for (let level = 0; level < 50_000; level++) deep = [deep];
  expect(literal(deep)).toBe(`${"[".repeat(33)}… 1 more${"]".repeat(33)}`);
});

test("stops near a million characters in a heavily shared graph", () => {
  let graph: unknown = "leaf".repeat(25);
  for (let level = 0; level < 30; level++) graph = [graph, graph];
  const text = literal(graph);
  expect(text.length).toBeLessThan(1_100_000);
  expect(text).toMatch(/… 1 more\]$/);
});

test("plain data evaluates back to an equal value", () => {
  fc.assert(
    fc.property(fc.anything({ withBigInt: true, withSparseArray: false, stringUnit: "binary" }), (value) => {
      expect(runInThisContext(`(${literal(value)})`)).toEqual(value);
    }),
  );
});
