import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { epochMilliseconds, outsideCalendar } from "./instant.js";

const read = (instant) => epochMilliseconds(instant, "start", "a Date");

test("a Date from any realm, or a Temporal instant, gives its milliseconds", () => {
  expect([new Date(5), runInNewContext("new Date(5)"), { epochMilliseconds: 5 }].map(read)).toEqual([
    5, 5, 5,
  ]);
});

test("an invalid Date is a RangeError, and anything else a TypeError", () => {
  expect(() => read(new Date(NaN))).toThrow(
    new RangeError("Expected start to be valid, got an Invalid Date"),
  );
  expect(() => read(null)).toThrow(new TypeError("Expected start to be a Date, got null"));
});

test("only a number that would do as milliseconds is said to look like them", () => {
  expect(outsideCalendar(1711852200000, "start").message).toContain("new Date(1711852200000)");
  expect(outsideCalendar(1e20, "start").message).not.toContain("milliseconds");
});
