import { expect, test } from "vitest";
import { pformat } from "./pformat.js";

test.each([
  [80, TypeError, "Expected options to be an object, got 80"],
  [{ width: "80" }, TypeError, "Expected width to be a number"],
  [{ width: 0 }, RangeError, "Expected width to be a whole number"],
  [{ indent: 100_001 }, RangeError, "Expected indent"],
  [{ depth: null }, TypeError, "Expected depth"],
  [{ maxItems: -1 }, RangeError, "Expected maxItems"],
  [{ maxLength: 0 }, RangeError, "Expected maxLength"],
  [{ sortKeys: 1 }, TypeError, "Expected sortKeys to be true or false"],
  [{ colors: "yes" }, TypeError, "Expected colors"],
])("refuses %j", (options, type, message) => {
  expect(() => pformat(1, options as never)).toThrow(type);
  expect(() => pformat(1, options as never)).toThrow(message);
});

test("takes undefined for the default", () => {
  expect(pformat([1], { width: undefined, depth: undefined })).toBe("[1]");
});
