import fc from "fast-check";
import { expect, test } from "vitest";
import { siPrefix } from "./si-prefix.js";

test.each([
  [0, {}, "0"],
  [-0, { sign: "+" }, "+0"],
  [1, {}, "1"],
  [1.5, {}, "1.5"],
  [1050, {}, "1050"],
  [1100, {}, "1.1k"],
  [-1100n, {}, "-1.1k"],
  [1050000, {}, "1050.0k"],
  [0.1, {}, "100.0m"],
  [0.0011, {}, "1.1m"],
  [0.00105, {}, "1050.0μ"],
  [2.5e-6, {}, "2.5\u03bc"],
  [2.5e-6, { asciiOnly: true }, "2.5u"],
  [1.2e9, { fullNames: true }, "1.2 giga"],
  [5, { fullNames: true }, "5"],
  [2048, { mode: "iec", fullNames: true }, "2.0 kibi"],
  [1120, { mode: "binary", threshold: 1.05, precision: 2 }, "1.09k"],
  [0.5, { mode: "iec" }, "500.0m"],
  [2e30, {}, "2.0Q"],
  [2e-30, {}, "2.0q"],
  [NaN, {}, "nan"],
  [-Infinity, {}, "-inf"],
])("%d with %o is %s", (value, options, text) => {
  expect(siPrefix(value, options)).toBe(text);
});

test.each([
  [1099999, {}, "1.1M"],
  [1099.99, {}, "1.1k"],
  [999999, { threshold: 1 }, "1.0M"],
  [0.99999, {}, "1.0"],
  [1.09999e-30, {}, "1.1q"],
  [1024 ** 2 - 1, { mode: "iec", threshold: 1 }, "1.0Mi"],
])("%d with %o rounds up to the next prefix: %s", (value, options, text) => {
  expect(siPrefix(value, options)).toBe(text);
});

test.each([
  [1.23e49, {}, "1.2E+49"],
  [9.99e49, {}, "1.0E+50"],
  [1.2e-40, {}, "1.2E-40"],
  [10n ** 400n, {}, "1.0E+400"],
  [1.2 * 2 ** 120, { mode: "iec" }, "1.2*2^120"],
  [2n ** 2000n - 1n, { mode: "binary" }, "1.0*2^2000"],
])("%d with %o is beyond the prefixes: %s", (value, options, text) => {
  expect(siPrefix(value, options)).toBe(text);
});

test("a figure stays below the next threshold, and within half a decimal of its value", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1e4, max: 1e5 }), fc.integer({ min: -33, max: 27 }), (digits, power) => {
      const value = Number(`${digits}e${power}`);
      const [, figure, prefix] = /^([\d.]+)(.?)$/.exec(siPrefix(value));
      const unit = 1000 ** ("qryzafpnμm kMGTPEZYRQ".indexOf(prefix || " ") - 10);
      expect(Number(figure)).toBeLessThan(1100);
      expect(Math.abs(figure - value / unit)).toBeLessThan(0.050001);
    }),
    { numRuns: 3000 },
  );
});

test.each([
  ["1", undefined, TypeError],
  [1, 2, TypeError],
  [1, { mode: "si" }, RangeError],
  [1, { precision: -1 }, RangeError],
  [1, { threshold: 0 }, RangeError],
  [1, { sign: "x" }, RangeError],
])("%o with %o is refused", (value, options, kind) => {
  expect(() => siPrefix(value, options)).toThrow(kind);
});
