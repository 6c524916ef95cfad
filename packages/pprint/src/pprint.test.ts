import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { pprint } from "./pprint.js";
import { revoked } from "./values.fixture.js";

test.each<[string, unknown, string]>([
  ["an object", { a: 1, b: "x" }, "a: 1, b: x"],
  ["a symbol key", { [Symbol("s")]: 1 }, "Symbol(s): 1"],
  ["a Map", new Map([[{ k: 1 }, [2]]]), "{ k: 1 }: [2]"],
  ["an array", [1, undefined, null, "a"], "1, undefined, null, a"],
  ["an iterator", ["a", "b"].values(), "a, b"],
  ["an iterable literal", { [Symbol.iterator]: () => [1, 2].values() }, "1, 2"],
  ["nothing for an empty collection", new Set(), ""],
  ["a string whole", "abc", "abc"],
  ["a boxed string whole", Object("abc"), "abc"],
  ["an instance whole", new (class Point {})(), "Point {}"],
  ["a revoked proxy whole", revoked(), "[Unreadable]"],
  ["an object from another realm", runInNewContext("({ a: 1 })"), "a: 1"],
  ["a Map from another realm", runInNewContext("new Map([[1, 2]])"), "1: 2"],
])("lists %s", (_, value, text) => {
  expect(pprint(value)).toBe(text);
});

test("puts the prefix before each item, or before a lone value", () => {
  expect(pprint({ a: 1, b: 2 }, { sep: "\n", prefix: "- " })).toBe("- a: 1\n- b: 2");
  expect(pprint(5, { prefix: "- " })).toBe("- 5");
});

test("skips the items whose value is the sentinel", () => {
  expect(pprint({ a: null, b: undefined }, { sentinel: null })).toBe("b: undefined");
  expect(pprint([null, undefined], { sentinel: undefined })).toBe("null");
  expect(pprint([1, Number.NaN], { sentinel: Number.NaN })).toBe("1");
});

test("refuses an iterator that never ends", () => {
  const step = { done: false, value: 0 };
  const endless = { [Symbol.iterator]: () => ({ next: () => step }) };
  expect(() => pprint(endless, { sentinel: 0 })).toThrow("Expected at most 5000000 items");
});

test.each([
  ["\n", "Expected options to be an object"],
  [{ sep: 1 }, "Expected sep to be a string, got 1"],
  [{ prefix: null }, "Expected prefix to be a string, got null"],
])("refuses the options %j", (options, message) => {
  expect(() => pprint([], options as never)).toThrow(message);
});
