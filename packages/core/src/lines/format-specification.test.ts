import { expect, test } from "vitest";
import { sprintf } from "../sprintf.js";
import { formatSpecification } from "./format-specification.js";

test("affixes go outside the wrappers, and inner ones inside", () => {
  expect(formatSpecification(8, "`", { mode: "-", prefix: "> ", innerSuffix: ":" })).toBe("> `%-8s:`");
  expect(formatSpecification(2, "*", ["(", ")"])).toBe("(*%2s*)");
  expect(formatSpecification(0)).toBe("%s");
});

test("a % in a wrapper or an affix prints as itself", () => {
  const affixes = { prefix: "%d", suffix: "%", innerPrefix: "%", innerSuffix: "%" };
  expect(sprintf(formatSpecification(1, "%", affixes), "x")).toBe("%d%%x%%%");
});

test("a bad width, mode or wrapper is refused", () => {
  expect(() => formatSpecification(-1)).toThrow(RangeError);
  expect(() => formatSpecification(1, { mode: "+" })).toThrow(RangeError);
  expect(() => formatSpecification(1, 2)).toThrow("a string or a pair of strings");
});
