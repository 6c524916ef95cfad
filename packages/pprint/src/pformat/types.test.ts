import { runInNewContext, runInThisContext } from "node:vm";
import { expect, test, vi } from "vitest";
import { fail, revoked } from "../values.fixture.js";
import { pformat } from "./pformat.js";

test.each([
  ["[1n, -0, NaN, null, undefined, Symbol('s')]", "[1n, -0, NaN, null, undefined, Symbol(s)]"],
  ["[[], {}, new Set(), new Set([1]), new Map()]", "[[], {}, Set(0) {}, Set(1) { 1 }, Map(0) {}]"],
  ["[[1, , 3], [,], [undefined]]", "[[1, , 3], [,], [undefined]]"],
  ["{ [Symbol('s')]: 1, 'a b': 2 }", '{ "a b": 2, [Symbol(s)]: 1 }'],
  ["[new (class Point { x = 1; })(), { x: 1 }]", "[Point { x: 1 }, { x: 1 }]"],
  ["(class Row extends Array {}).of(1)", "Row [1]"],
  ["new Map([[{ a: 1 }, [2]]])", "Map(1) { { a: 1 } => [2] }"],
  ["BigInt64Array.of(1n)", "BigInt64Array(1) [1n]"],
  ["Uint8Array.of(1, 2).buffer", "ArrayBuffer(2) [1, 2]"],
  ["[new Date(0), /a/g]", "[1970-01-01T00:00:00.000Z, /a/g]"],
  ["[1, 'a', true, 1n].map(Object)", '[Number(1), String("a"), Boolean(true), BigInt(1n)]'],
  ["[new (class Number { n = 1; })(), new (class Map {})()]", "[Number { n: 1 }, Map {}]"],
  ["[new WeakMap(), Promise.resolve()]", "[WeakMap {}, Promise {}]"],
  ["[(function* () {})(), new Map().keys()]", "[Generator {}, Map Iterator {}]"],
  ["new Error('a', { cause: new TypeError('b') })", "[Error: a] { cause: [TypeError: b] }"],
  ["Object.assign(new Error('a'), { name: 'Gone', code: 410 })", "[Gone: a] { code: 410 }"],
  ["Object.assign(new Error(), { message: { a: 1 } })", "[Error] { message: { a: 1 } }"],
  ["new AggregateError([1], 'all')", "[AggregateError: all] { errors: [1] }"],
])("%s is written %s, whichever realm made it", (source, text) => {
  expect(pformat(runInThisContext(`(${source})`))).toBe(text);
  expect(pformat(runInNewContext(`(${source})`))).toBe(text);
});

test.each([
  [new URL("https://example.com/a?b"), 'URL("https://example.com/a?b")'],
  [new URLSearchParams({ a: "1" }), 'URLSearchParams("a=1")'],
  [new DOMException("Stopped", "AbortError"), "[AbortError: Stopped]"],
  [Buffer.from("a"), "Buffer(1) [97]"],
])("knows the host's %s", (value, text) => {
  expect(pformat(value)).toBe(text);
});

test.each<[object, PropertyKey]>([
  [{}, "a"],
  [{}, "pprint"],
  [{}, "constructor"],
  [{}, Symbol.toStringTag],
  [[0], 0],
  [new Error(), "message"],
  [new Error(), "cause"],
  [new Set(), "size"],
  [new Map(), Symbol.iterator],
  [new Date(), "toISOString"],
  [new Uint8Array(1), "length"],
  [/a/g, "global"],
  [() => {}, "name"],
])("does not run a getter on %o for %s", (object, key) => {
  const get = vi.fn();
  pformat(Object.defineProperty(object, key, { get, enumerable: true }));
  expect(get).not.toHaveBeenCalled();
});

test("marks what a proxy will not tell, and goes on", () => {
  const secretive = new Proxy({}, { ownKeys: fail });
  expect(pformat([revoked(), revoked([]), secretive, 1])).toBe(
    "[[Unreadable], [Unreadable], [Unreadable], 1]",
  );
});

test.each(Object.getOwnPropertyNames(Reflect))("survives a proxy whose %s throws", (trap) => {
  for (const target of [{ a: 1 }, [1], new Map(), new Error("a"), () => {}]) {
    expect(pformat([new Proxy(target, { [trap]: fail }), "next"])).toMatch(/, "next"\]$/);
  }
});

test("sortKeys orders objects, and maps whose keys have an order", () => {
  const sorted = (value: unknown) => pformat(value, { sortKeys: true });
  const mapOf = (...keys: unknown[]) => new Map(keys.map((key) => [key, 0]));
  expect(sorted({ b: { d: 1, c: 2 }, a: 3 })).toBe("{ a: 3, b: { c: 2, d: 1 } }");
  expect(sorted(mapOf(10, 9n))).toBe("Map(2) { 9n => 0, 10 => 0 }");
  expect(sorted(mapOf("b", "a"))).toBe('Map(2) { "a" => 0, "b" => 0 }');
  expect(sorted(mapOf("b", 1))).toBe('Map(2) { "b" => 0, 1 => 0 }');
});
