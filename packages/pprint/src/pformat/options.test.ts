import { expect, onTestFinished, test, vi } from "vitest";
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
  [{ stack: 1 }, TypeError, "Expected stack"],
  [{ fill: 1 }, TypeError, "Expected fill"],
])("refuses %j", (options, type, message) => {
  expect(() => pformat(1, options as never)).toThrow(type);
  expect(() => pformat(1, options as never)).toThrow(message);
});

test("takes undefined for the default", () => {
  expect(pformat([1], { width: undefined, depth: undefined })).toBe("[1]");
});

test("warns once of a misspelt setting, and not of a foreign one", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  for (const options of [{ colours: true }, { colours: true }, { breakLength: 9 }, { level: 1 }])
    pformat(1, options);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('"colors"')],
    [expect.stringContaining('"width"')],
  ]);
});
