import Big from "big.js";
import Decimal from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatValue } from "../format.js";
import { Formatter } from "../formatter.js";
import { outcome } from "../input/format-error.fixture.js";
import { sprintf } from "../sprintf.js";

const decimal = (digits) => ({ toFixed() {}, toString: () => digits });

test.each([
  ["12345678901234567890.125", ",.2f", "12,345,678,901,234,567,890.12"],
  ["2.675", ".2f", "2.68"],
  ["1.50", "f", "1.50"],
  ["1e3", "F", "1000"],
  ["999.995", "010,.2f", "001,000.00"],
  ["-0.001", ".1f", "-0.0"],
  ["-0.001", "z.1f", "0.0"],
  ["0.12345", ".2%", "12.34%"],
  ["1e-999999999999", ".2f", "0.00"],
])("the decimal %s under %s is %s, as in CPython", (digits, spec, text) => {
  expect(formatValue(decimal(digits), spec)).toBe(text);
});

test("decimal.js and big.js are written as they round themselves, half to even", () => {
  const numerals = fc
    .tuple(fc.bigInt(1n, 10n ** 30n), fc.integer({ min: -40, max: 30 }))
    .map((parts) => parts.join("e"));
  fc.assert(
    fc.property(numerals, fc.nat(12), (numeral, places) => {
      const text = new Decimal(numeral).toFixed(places, Decimal.ROUND_HALF_EVEN);
      expect(formatValue(new Decimal(numeral), `.${places}f`)).toBe(text);
      expect(formatValue(new Big(numeral), `.${places}f`)).toBe(text);
    }),
    { numRuns: 1000 },
  );
});

test("a decimal follows a locale, and has six decimals in a % template", () => {
  expect(new Formatter({ locale: "de" }).formatValue(new Big("1234.565"), ".2Lf")).toBe("1.234,56");
  expect(sprintf("%f %.2f", new Big("1.5"), new Big("2.675"))).toBe("1.500000 2.68");
});

test.each([
  ["1.5", "f", "INVALID_VALUE"],
  [{ toString: () => "1.5" }, "f", "INVALID_VALUE"],
  [new Decimal(NaN), "f", "INVALID_VALUE"],
  [decimal("."), "f", "INVALID_VALUE"],
  [decimal("1"), "e", "INVALID_VALUE"],
  [decimal("1e999999999"), ".2f", "LIMIT_EXCEEDED"],
  [decimal("1e-999999999"), "f", "LIMIT_EXCEEDED"],
])("%s under %s is refused as %s", (value, spec, code) => {
  expect(outcome(() => formatValue(value, spec)).code).toBe(code);
});

test.each([
  [1, ","],
  [1, "d"],
  [1, ".2e"],
  [1, "bytes"],
  [Infinity, "f"],
])("the decimal %s under %s is told what it needs", (value, spec) => {
  expect(() => formatValue(new Decimal(value), spec)).toThrow("must be finite, and needs type f, F or %");
});
