import { expect, test } from "vitest";
import { wraps } from "./wraps.js";

test("the first wrapper is innermost, and a pair gives left and right", () => {
  expect(wraps("x", "*", "_", ["(", ")"])).toBe("(_*x*_)");
});

test("anything else as a wrapper is refused", () => {
  expect(() => wraps("x", ["("])).toThrow(TypeError);
  expect(() => ["x"].map(wraps)).toThrow(TypeError);
});
