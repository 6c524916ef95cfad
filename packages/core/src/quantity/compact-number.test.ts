import fc from "fast-check";
import { expect, test } from "vitest";
import { compactNumber } from "./compact-number.js";

test("in English it is what Intl writes", () => {
  const intl = new Intl.NumberFormat("en", { notation: "compact" });
  const values = fc.oneof(
    fc.double({ noNaN: true }),
    fc.bigInt(-(10n ** 17n), 10n ** 17n),
    fc
      .tuple(fc.integer({ min: -20_000, max: 20_000 }), fc.integer({ min: -3, max: 13 }))
      .map(([digits, power]) => Number(`${digits * 5}e${power}`)),
    fc
      .tuple(fc.double({ min: 0.99, max: 1.01, noNaN: true }), fc.nat(16))
      .map(([near, power]) => near * 10 ** power),
  );
  fc.assert(
    fc.property(values, (value) => compactNumber(value) === intl.format(value)),
    { numRuns: 20_000 },
  );
});

test.each([
  [1234, { precision: 2 }, "1.23K"],
  [999_999, { precision: 1 }, "1.0M"],
  [1234, { sign: "+" }, "+1.2K"],
  [1250, { sign: "+" }, "+1.3K"],
  [1234, { sign: " " }, " 1.2K"],
  [0, { sign: " " }, " 0"],
  [-1250, { sign: " " }, "-1.3K"],
  [1234567, { locale: "de" }, "1,2\u00a0Mio."],
  [12345, { locale: "ja" }, "1.2万"],
])("%d with %j is %s", (value, options, text) => {
  expect(compactNumber(value, options)).toBe(text);
});

test.each([
  ["1", {}, TypeError],
  [NaN, {}, RangeError],
  [1, { precision: 21 }, RangeError],
  [1, { locale: "xx" }, RangeError],
  [1, { locale: null }, TypeError],
])("%s with %j is refused", (value, options, kind) => {
  expect(() => compactNumber(value, options)).toThrow(kind);
  expect(() => compactNumber(value, options)).toThrow(/^Expected/);
});
