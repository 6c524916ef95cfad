import { runInNewContext } from "node:vm";
import { TZDate } from "@date-fns/tz";
import { expect, test } from "vitest";
import { strftime } from "./strftime.js";

const FULL = "%F %T.%f";

test.each([
  [-0.75, "1969-12-31 23:59:59.250000"],
  [-0, "1970-01-01 00:00:00.000000"],
  [-1e-7, "1970-01-01 00:00:00.000000"],
  [1711852200.123456, "2024-03-31 02:30:00.123456"],
  [59.9999996, "1970-01-01 00:01:00.000000"],
  [1 / 128, "1970-01-01 00:00:00.007812"],
  [3 / 128, "1970-01-01 00:00:00.023438"],
  [-1 / 128, "1969-12-31 23:59:59.992188"],
  [-62135596800, "0001-01-01 00:00:00.000000"],
  [253402300799, "9999-12-31 23:59:59.000000"],
])("%d seconds are %s, as in Python", (seconds, text) => {
  expect(strftime(seconds, FULL)).toBe(text);
});

test("any Date, and anything with epochMilliseconds, is its instant", () => {
  const instants = [
    new Date(-1),
    runInNewContext("new Date(-1)"),
    new TZDate(-1, "Asia/Tokyo"),
    { epochMilliseconds: -1 },
  ];
  for (const instant of instants)
    expect(strftime(instant, `${FULL} %s`)).toBe("1969-12-31 23:59:59.999000 -1");
});

test("a Temporal instant keeps its microseconds", () => {
  expect(strftime({ epochMilliseconds: -1, epochNanoseconds: -1500n }, FULL)).toBe(
    "1969-12-31 23:59:59.999998",
  );
});

test("milliseconds given as seconds get a message with the fix", () => {
  expect(() => strftime(1711852200000)).toThrow(RangeError);
  expect(() => strftime(1711852200000)).toThrow(/looks like milliseconds.*new Date\(1711852200000\)/);
});

test.each([
  NaN,
  Infinity,
  -1e300,
  new Date(8.64e15),
  { epochMilliseconds: Infinity },
  "0000-12-31",
  "+275760-09-13",
])("%o is outside the calendar, in any zone", (instant) => {
  for (const timeZone of ["UTC", "Europe/Berlin"]) {
    expect(() => strftime(instant, { timeZone })).toThrow(RangeError);
    expect(() => strftime(instant, { timeZone })).toThrow(
      /^Expected the instant to be in the years 1 to 9999, got [^.]*$/,
    );
  }
});

test("the year that counts is the one shown", () => {
  expect(() => strftime(253402300799, { timeZone: "+01:00" })).toThrow("years 1 to 9999");
  expect(strftime("0001-01-01", { fmt: "%F", timeZone: "Asia/Tokyo" })).toBe("0001-01-01");
});

test("an invalid Date is a RangeError that says so", () => {
  expect(() => strftime(new Date(NaN))).toThrow(
    new RangeError("Expected the instant to be valid, got an Invalid Date"),
  );
});

test.each([undefined, null, true, 1n, {}, [[]], { epochMilliseconds: "0" }])("%o is a TypeError", (value) => {
  expect(() => strftime(value)).toThrow(TypeError);
  expect(() => strftime(value)).toThrow("Expected the instant to be seconds since 1970, a Date");
});
