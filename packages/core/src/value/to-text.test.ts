import { runInNewContext, runInThisContext } from "node:vm";
import { expect, test } from "vitest";
import { toText } from "./to-text.js";

test.each([
  ["Symbol('s')", "Symbol(s)"],
  ["class Point {}", "Point"],
  ["() => {}", "<anonymous>"],
  ["{ toString: () => 'mine' }", "mine"],
  ["new (class extends Array { toString() { return 'mine'; } })()", "mine"],
  ["new RangeError('far')", "RangeError: far"],
  ["new Date(0)", "1970-01-01T00:00:00.000Z"],
  ["new Date(NaN)", "Invalid Date"],
  ["{ a: [1] }", "{ a: [1] }"],
  ["{ toString: 1 }", "{ toString: 1 }"],
  ["{ toString: () => 5 }", "5"],
  ["{ toString() {} }", "{ toString: [Function: toString] }"],
  ["{ toString: () => ({}) }", "{ toString: [Function: toString] }"],
  ["['a']", '["a"]'],
  ["Uint8Array.of(1)", "Uint8Array(1) [1]"],
])("%s shows as %s, whichever realm made it", (source, text) => {
  expect(toText(runInThisContext(`(${source})`))).toBe(text);
  expect(toText(runInNewContext(`(${source})`))).toBe(text);
});

test("lets an error from the value's own toString through", () => {
  const broken = {
    toString() {
      throw new RangeError("no text");
    },
  };
  expect(() => toText(broken)).toThrow("no text");
});
