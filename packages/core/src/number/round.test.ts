import fc from "fast-check";
import { expect, test } from "vitest";
import { scientific } from "./float.js";
import { COMMAS, groupDigits } from "./grouping.js";
import { magnitudes } from "./numbers.fixture.js";
import { exactFixed, exactSignificant, fixed, significant } from "./round.js";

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

test("scaled fixed-point digits equal exact ones", () => {
  fc.assert(
    fc.property(magnitudes, fc.nat(17), (value, places) => {
      expect(fixed(value, places)).toBe(exactFixed(value, places));
      expect(fixed(value, places, true)).toBe(groupDigits(exactFixed(value, places), COMMAS));
    }),
    { numRuns: 10_000 },
  );
});

test("scaled significant digits equal exact ones", () => {
  fc.assert(
    fc.property(magnitudes, fc.nat(17), (value, places) => {
      const write = (round) => scientific(round(value, places + 1), places, false);
      expect(write(significant)).toBe(write(exactSignificant));
    }),
    { numRuns: 10_000 },
  );
});
