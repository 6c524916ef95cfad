import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { strobj } from "./strobj.js";
import { fail, nested, revoked } from "./values.fixture.js";

test.each<[string, unknown, string]>([
  ["a string", "s", "s"],
  ["undefined", undefined, "undefined"],
  ["a bigint", 1n, "1"],
  ["a symbol", Symbol("s"), "Symbol(s)"],
  ["a function", Math.max, "max"],
  ["a class", class Point {}, "Point"],
  ["a nameless function", () => 1, "<anonymous>"],
  ["an object with a toString", { toString: () => "mine" }, "mine"],
  ["an error", new TypeError("no"), "TypeError: no"],
  ["an object", { a: [1] }, "{ a: [1] }"],
  ["an object with no prototype", Object.create(null), "{}"],
  ["an array", ["a"], '["a"]'],
  ["a typed array", Uint8Array.of(1), "Uint8Array(1) [1]"],
  ["values from another realm", runInNewContext("[{ a: [1] }]"), "[{ a: [1] }]"],
  ["a revoked proxy", revoked(), "[Unreadable]"],
  ["a revoked function", revoked(() => {}), "<anonymous>"],
  ["a toString that throws", { toString: fail }, "{ toString: [Function: fail] }"],
  ["a toString that gives an object", { toString: Object }, "{ toString: [Function: Object] }"],
])("shows %s", (_, value, text) => {
  expect(strobj(value)).toBe(text);
});

test("stays on one line", () => {
  expect(strobj(Array(100).fill("a\nb"))).not.toContain("\n");
});

test("a toString may build on strobj of its own object", () => {
  class Tag {
    id = 1;
    toString(): string {
      return `<${strobj(this)}>`;
    }
  }
  expect(strobj(new Tag())).toBe("<Tag { id: 1 }>");
});

test("follows a chain of toString calls 100 deep", () => {
  const chain = nested(50_000, (inner) => ({ toString: () => `(${strobj(inner)})` }));
  expect(strobj(chain)).toBe(`${"(".repeat(100)}{ toString: [Function: toString] }${")".repeat(100)}`);
});
