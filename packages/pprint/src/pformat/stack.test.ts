import { expect, test } from "vitest";
import { fail } from "../values.fixture.js";
import { pformat } from "./pformat.js";

const withStack = (message, stack) => Object.defineProperty(new Error(message), "stack", { value: stack });

test("stack adds the frames of each error, a line each", () => {
  const inner = () => new TypeError("b");
  const outer = () => new Error("a", { cause: inner() });
  const text = pformat(outer(), { stack: true });
  expect(text).toMatch(/^\[Error: a\] \{\n {2}cause: \[TypeError: b\] \{\n {4}stack: \[\n {6}at inner /);
  expect(text).toMatch(/\n {2}stack: \[\n {4}at outer /);
  expect(pformat(outer())).toBe("[Error: a] { cause: [TypeError: b] }");
});

test.each([
  ["a\n    at b", "Error: a\n    at b\n    at f (x.js:1:2)", "[at f (x.js:1:2)]"],
  ["", "Error\n    at f (x.js:1:2)", "[at f (x.js:1:2)]"],
  ["f", "f@x.js:1:2\n@x.js:3:4\n", "[f@x.js:1:2, @x.js:3:4]"],
  ["new", "Error: old\n    at f", "[Error: old, at f]"],
  ["a", "Error: a\n    at \x1b[2J", "[at \\u001b[2J]"],
])("with the message %j, the stack %j is %s", (message, stack, shown) => {
  expect(pformat(withStack(message, stack), { stack: true }).split("stack: ")[1]).toBe(`${shown} }`);
});

test("an error with no stack to give is shown without one", () => {
  const failing = Object.defineProperty(new Error("a"), "stack", { get: fail });
  expect(pformat([withStack("a", undefined), failing], { stack: true })).toBe("[[Error: a], [Error: a]]");
});
