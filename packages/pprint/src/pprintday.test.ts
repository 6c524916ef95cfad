import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { pprintday } from "./pprintday.js";

test("agrees with the ordinal rules of Intl", () => {
  const rules = new Intl.PluralRules("en", { type: "ordinal" });
  const suffixes: Record<string, string> = { one: "st", two: "nd", few: "rd", other: "th" };
  for (let day = -30; day <= 1200; day++) expect(pprintday(day)).toBe(day + `${suffixes[rules.select(day)]}`);
});

test.each([
  ["01", "1st"],
  ["000", "0th"],
  ["9007199254740993", "9007199254740993rd"],
  [-0, "0th"],
  [1e21, "1000000000000000000000th"],
  [22n, "22nd"],
  [new Date(2024, 1, 23), "23rd"],
  [runInNewContext("new Date(2024, 0, 31)"), "31st"],
])("%o is the %s", (day, ordinal) => {
  expect(pprintday(day)).toBe(ordinal);
});

test.each([
  [1.5, RangeError],
  [Number.NaN, RangeError],
  ["", RangeError],
  ["1st", RangeError],
  [new Date(Number.NaN), RangeError],
  [null, TypeError],
  [[1], TypeError],
])("refuses %o", (day, type) => {
  expect(() => pprintday(day as never)).toThrow(type);
  expect(() => pprintday(day as never)).toThrow("a whole number, a string of digits or a valid Date");
});
