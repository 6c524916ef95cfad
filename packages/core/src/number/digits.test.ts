import fc from "fast-check";
import { expect, test } from "vitest";
import { takeText } from "../runtime/text-buffer.js";
import { digitCount, putFraction, putWhole, quickDigits } from "./digits.js";
import { COMMAS, groupDigits } from "./grouping.js";
import { withPoint } from "./round.js";

test("digits from the buffer are the engine's own, with the point and commas of the general path", () => {
  const nearAPower = fc
    .tuple(fc.nat(9), fc.nat(1))
    .map(([power, gap]) => Math.min(10 ** power - gap, 1e9 - 1));
  fc.assert(
    fc.property(
      fc.oneof(fc.nat(2000), fc.nat(1e9 - 1), nearAPower),
      fc.nat(6),
      fc.nat(999_999),
      (whole, places, rest) => {
        const scale = 10 ** places;
        const scaled = whole * scale + (rest % scale);
        const text = withPoint(String(scaled), places);
        expect(quickDigits(scaled, scale, places)).toBe(text);
        expect(digitCount(whole)).toBe(String(whole).length);
        const end = putFraction(putWhole(0, whole, true), rest % scale, places);
        expect(takeText(end)).toBe(groupDigits(text, COMMAS));
      },
    ),
    { numRuns: 5000 },
  );
});

test.each([
  [1e9, 0],
  [1, 7],
  [NaN, 0],
])("%d with %d decimals is left to the general path", (scaled, places) => {
  expect(quickDigits(scaled, 10 ** places, places)).toBeUndefined();
});
