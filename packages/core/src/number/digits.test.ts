import fc from "fast-check";
import { expect, test } from "vitest";
import { wholeDigits } from "./digits.js";

test("digits from the tables equal the engine's own", () => {
  const nearTheLimit = fc.nat(5000).map((gap) => Number.MAX_SAFE_INTEGER - gap);
  fc.assert(
    fc.property(fc.oneof(fc.nat(2000), fc.nat(), fc.maxSafeNat(), nearTheLimit), (whole) => {
      expect(wholeDigits(whole)).toBe(String(whole));
      expect(wholeDigits(whole, true)).toBe(whole.toLocaleString("en-US"));
    }),
    { numRuns: 2000 },
  );
});
