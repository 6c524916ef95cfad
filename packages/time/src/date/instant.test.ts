import { runInNewContext } from "node:vm";
import { TZDate } from "@date-fns/tz";
import { Temporal } from "temporal-polyfill";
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

const inZone = (instant, timeZone) => strftime(instant, { fmt: "%F %T %z", timeZone });

test.each([
  [Temporal.PlainDate.from("2024-02-29"), "2024-02-29 00:00:00 +0100"],
  [Temporal.PlainDateTime.from("2024-03-31T02:30"), "2024-03-31 03:30:00 +0200"],
  [Temporal.ZonedDateTime.from("2024-01-01T08:00[Asia/Tokyo]"), "2024-01-01 00:00:00 +0100"],
  ["2024-01-01T08:00[Asia/Tokyo]", "2024-01-01 00:00:00 +0100"],
  ["2024-01-01[Asia/Tokyo]", "2023-12-31 16:00:00 +0100"],
])("%s in Berlin is %s", (instant, text) => {
  expect(inZone(instant, "Europe/Berlin")).toBe(text);
});

test.each([
  [new TZDate(0, "Africa/Monrovia"), "1969-12-31 23:15:30 -004430"],
  [Temporal.ZonedDateTime.from("2024-01-01T08:00[-03:30]"), "2024-01-01 08:00:00 -0330"],
  ["2024-01-01T08:00+09:00[Asia/Tokyo]", "2024-01-01 08:00:00 +0900"],
  ["2024-01-01T08:00Z[!Asia/Tokyo][u-ca=japanese]", "2024-01-01 17:00:00 +0900"],
  ["2024-10-27T02:30+01:00[Europe/Berlin]", "2024-10-27 02:30:00 +0100"],
  ["1969-12-31T23:15:30-00:45[Africa/Monrovia]", "1969-12-31 23:15:30 -004430"],
  ["2024-01-01T08:00-0700", "2024-01-01 08:00:00 -0700"],
  ["2024-01-01T08:00z", "2024-01-01 08:00:00 +0000"],
])("%s in its own zone is %s", (instant, text) => {
  expect(inZone(instant, "own")).toBe(text);
});

test.each([
  0,
  new Date(0),
  "2024-01-01T08:00",
  Temporal.Now.instant(),
  Temporal.PlainDate.from("2024-01-01"),
])("a value with no zone of its own is a RangeError (%#)", (instant) => {
  expect(() => inZone(instant, "own")).toThrow(RangeError);
  expect(() => inZone(instant, "own")).toThrow('timeZone is "own"');
});

test("a zone in brackets must exist, and agree with the offset", () => {
  expect(() => strftime("2024-01-01T08:00[Mars/Olympus]")).toThrow(
    "the zone of the instant to be a known IANA",
  );
  expect(() => strftime("2024-01-01T08:00+08:00[Asia/Tokyo]")).toThrow("Asia/Tokyo has another offset");
});

test("a time with no date is no instant", () => {
  expect(() => strftime(Temporal.PlainTime.from("08:00"))).toThrow(TypeError);
});
