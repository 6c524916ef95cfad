import fc from "fast-check";
import { expect, test } from "vitest";
import { fractionDigits, tabledDigits, wholeDigits } from "./digits.js";
import { COMMAS, groupDigits } from "./grouping.js";
import { withPoint } from "./round.js";

test("digits from the tables are the engine's own, with the point, commas and sign of the general path", () => {
  const nearTheLimit = fc.nat(5000).map((gap) => 1e9 - 1 - gap);
  fc.assert(
    fc.property(
      fc.oneof(fc.nat(2000), fc.nat(1e9 - 1), nearTheLimit),
      fc.nat(3),
      fc.nat(999),
      (whole, places, rest) => {
        const scale = 10 ** places;
        const scaled = whole * scale + (rest % scale);
        const text = withPoint(String(scaled), places);
        expect(tabledDigits(scaled, scale)).toBe(text);
        const decimals = places > 0 ? fractionDigits(rest % scale, scale) : "";
        expect(wholeDigits(whole, true, true) + decimals).toBe(`-${groupDigits(text, COMMAS)}`);
      },
    ),
    { numRuns: 5000 },
  );
});

test.each([
  [1e9, 1],
  [1, 1e4],
  [NaN, 1],
])("%d / %d is left to the general path", (scaled, scale) => {
  expect(tabledDigits(scaled, scale)).toBeUndefined();
});
