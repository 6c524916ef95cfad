import { expect, test } from "vitest";
import { readDecimal } from "./decimal.js";

test.each([
  ["-1.50e3", true, "150", 1],
  ["+007", false, "7", 0],
  [".5", false, "5", -1],
  ["5.", false, "5", 0],
  ["-0.00", true, "0", -2],
])("%s is read, and the result reads as the same", (numeral, isNegative, digits, exponent) => {
  expect(readDecimal(numeral)).toMatchObject({ isNegative, digits, exponent });
  expect(readDecimal(readDecimal(numeral))).toMatchObject({ isNegative, digits, exponent });
});

test.each(["", ".", "-", "e5", "1e", " 1", "1\n", "1,000", "0x1", "NaN", 1, null])(
  "%j is no numeral",
  (value) => {
    expect(readDecimal(value)).toBeUndefined();
  },
);
