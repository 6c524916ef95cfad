import { expect, test } from "vitest";
import { flexDecorator, unwrap } from "../index.js";

const scale = flexDecorator(
  (fn, { by = 2 } = {}) =>
    (...args) =>
      by * fn(...args),
);
const add = (a, b) => a + b;

test("one function gives every function form", () => {
  const forms = [scale(add), scale()(add), scale({ by: 10 })(add), scale(add, { by: 3 })];
  expect(forms.map((fn) => fn(1, 2))).toEqual([6, 6, 30, 9]);
});

test("the replacement stands for its target", () => {
  const scaled = scale(scale(Object.assign((a) => a, { unit: "px" })));
  expect([scaled.unit, scale(add).name, scale(add).length]).toEqual(["px", "add", 2]);
  expect(unwrap(scale(scale(add)))).toBe(add);
});

test("returning nothing keeps the target", () => {
  expect(flexDecorator(() => {})(add)).toBe(add);
});

test("kinds limits what is served, and the error names the decorator and the target", () => {
  const deco = flexDecorator(function route() {}, { kinds: ["method", "getter"] });
  expect(() => deco(add)).toThrow(
    new TypeError('Cannot apply route to function "add": expected method or getter'),
  );
});

test.each([
  [TypeError, "the decorator to be a function", () => flexDecorator({})],
  [TypeError, "options to be an object", () => flexDecorator(add, "name")],
  [TypeError, "name to be a string", () => flexDecorator(add, { name: 1 })],
  [TypeError, "kinds to be an array", () => flexDecorator(add, { kinds: "method" })],
  [RangeError, 'got "setter"', () => flexDecorator(add, { kinds: ["setter"] })],
  [TypeError, "it returned 42, not a function", () => flexDecorator(() => 42)(add)],
  [TypeError, "a function that new cannot call", () => scale(class {})],
  [TypeError, "a function that new cannot call", () => flexDecorator(() => function* () {})(class {})],
  [TypeError, "its options cannot be a function", () => scale(add, Math.abs)],
])("throws %o: %s", (Class, message, misuse) => {
  expect(misuse).toThrow(Class);
  expect(misuse).toThrow(message);
});
