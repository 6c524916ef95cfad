import { expect, test } from "vitest";
import { cleanNumber } from "./clean-number.js";

test.each([
  ...[
    "42",
    "+7",
    "−3",
    "-1,234.50",
    "1 234,5",
    "1.234.567,89",
    "1\u202f234",
    "1'234.5",
    "12,34,567",
    "1_000",
  ],
  ...[".5", "5.", "1e-9", "6.02E+23", "0xFF", "-0b101", "١٢٣٫٤", "１２"],
])("keeps the spelling of %s", (number) => {
  for (const text of [number, `(${number})`, ` [ ${number} ]\n`, `{( <${number}> )}`, `（${number}）`]) {
    expect(cleanNumber(text)).toBe(number);
  }
});

test.each([
  "",
  " ",
  "()",
  "(-)",
  "(.)",
  " (see 4) ",
  "(1, 2)",
  "(1 2)",
  "(1.2.3)",
  "(1)(2)",
  "(4]",
  "<5",
  "1)",
])("leaves %j unchanged", (text) => {
  expect(cleanNumber(text)).toBe(text);
});

test("takes deep brackets and long numbers", () => {
  const number = `1${",000".repeat(100_000)}`;
  expect(cleanNumber("(".repeat(100_000) + number + ")".repeat(100_000))).toBe(number);
});
