import fc from "fast-check";
import { expect, test } from "vitest";
import { dedent, indent } from "./indent.js";

test.each([
  ["a\nb\n", "$&a\n$&b\n"],
  ["a\n \t\n\nb", "$&a\n \t\n\n$&b"],
  ["a\r\n\r\nb\rc\fd\u2028e", "$&a\r\n\r\n$&b\r$&c\f$&d\u2028$&e"],
  ["", ""],
])("indents %j", (text, indented) => {
  expect(indent(text, "$&")).toBe(indented);
});

test.each([
  ["    a\n  b\n      c", "  a\nb\n    c"],
  ["\n  a\n \n     \n  b\n  ", "\na\n\n\nb\n"],
  ["\ta\n    b", "\ta\n    b"],
  [" \ta\n  b", "\ta\n b"],
  ["  a\r\n\r\n   \r\n  b", "a\r\n\r\n\r\nb"],
  ["  ", ""],
])("dedents %j", (text, dedented) => {
  expect(dedent(text)).toBe(dedented);
});

test("dedent undoes indent", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."ab \t\n") }).map(dedent);
  fc.assert(fc.property(texts, (text) => dedent(indent(text, " \t")) === text));
});
