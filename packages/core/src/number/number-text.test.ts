import fc from "fast-check";
import { expect, test } from "vitest";
import { floatText } from "./float.js";
import { numberText } from "./number-text.js";
import { magnitudes } from "./numbers.fixture.js";

test.each([
  [-0, "0"],
  [-12, "-12"],
  [0.1, "0.1"],
  [1e-5, "1e-05"],
  [2 ** 53, "9007199254740992.0"],
  [1e16, "1e+16"],
  [-Infinity, "-inf"],
  [NaN, "nan"],
])("%d reads %s", (value, text) => {
  expect(numberText(value)).toBe(text);
});

test("the engine's spelling is used only where it equals Python's", () => {
  const floats = magnitudes.filter((value) => !Number.isSafeInteger(value));
  fc.assert(
    fc.property(floats, (value) => numberText(value) === floatText(value)),
    { numRuns: 5000 },
  );
});
