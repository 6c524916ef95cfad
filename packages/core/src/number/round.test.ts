import fc from "fast-check";
import { expect, test } from "vitest";
import { magnitudes } from "./numbers.fixture.js";
import { exactDigits, fixed, scaledDigits, significant, withPoint } from "./round.js";

test.each([
  [2.5, 0, "2"],
  [3.5, 0, "4"],
  [0.5, 0, "0"],
  [0.125, 2, "0.12"],
  [2.675, 2, "2.67"],
  [0.05, 1, "0.1"],
  [9.995, 2, "9.99"],
  [999.9999, 3, "1000.000"],
  [1e22, 1, "10000000000000000000000.0"],
  [0.1, 20, "0.10000000000000000555"],
  [5e-324, 3, "0.000"],
])("%d to %d places is %s, as in CPython", (value, places, text) => {
  expect(fixed(value, places)).toBe(text);
});

test.each([
  [1e23, 16, "9999999999999999", 22],
  [1e23, 15, "100000000000000", 23],
  [9.96, 2, "10", 1],
  [1000, 1, "1", 3],
  [2500, 1, "2", 3],
  [5e-324, 3, "494", -324],
  [10n ** 400n - 1n, 2, "10", 400],
])("%d to %d significant digits is %s, with the exponent %d", (value, count, digits, exponent) => {
  expect(significant(value, count)).toEqual({ digits, exponent });
});

test("digits rounded with doubles equal exact ones", () => {
  fc.assert(
    fc.property(magnitudes, fc.oneof(fc.nat(4), fc.integer({ min: -24, max: 24 })), (value, places) => {
      const exact = exactDigits(value, places);
      expect(scaledDigits(value, places)).toBe(exact);
      if (places >= 0) expect(fixed(value, places)).toBe(withPoint(exact, places));
    }),
    { numRuns: 10_000 },
  );
});
