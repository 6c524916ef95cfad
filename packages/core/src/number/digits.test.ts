import fc from "fast-check";
import { expect, test } from "vitest";
import { fixedDigits } from "./digits.js";
import { COMMAS, groupDigits } from "./grouping.js";
import { withPoint } from "./round.js";

test("the digits are the engine's own, with the point and the commas of the general path", () => {
  const nearTheLimit = fc.nat(5000).map((gap) => Number.MAX_SAFE_INTEGER - gap);
  fc.assert(
    fc.property(
      fc.oneof(fc.nat(2000), fc.nat(), fc.maxSafeNat(), nearTheLimit),
      fc.nat(15),
      (whole, places) => {
        const text = withPoint(String(whole), places);
        expect(fixedDigits(whole, places)).toBe(text);
        expect(fixedDigits(whole, places, true)).toBe(groupDigits(text, COMMAS));
      },
    ),
    { numRuns: 5000 },
  );
});
