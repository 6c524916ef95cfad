import { TZDate, TZDateMini } from "@date-fns/tz";
import { Temporal } from "temporal-polyfill";
import { afterEach, expect, test, vi } from "vitest";
import { compileDateSpec } from "./date-spec.js";

function show(spec, date) {
  const template = `on {:${spec}}`;
  const place = { template, start: 3, end: template.length };
  return compileDateSpec(spec, place)(date, place);
}

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["UTC", "2024-02-29T23:30:00.125Z", "2024-02-29 23:30:00.125000 +0000 UTC"],
  ["America/New_York", "2024-03-03T01:00:00Z", "2024-03-02 20:00:00.000000 -0500 EST"],
  ["Pacific/Kiritimati", "2024-03-02T23:00:00Z", "2024-03-03 13:00:00.000000 +1400 GMT+14"],
  ["Europe/Paris", "1880-01-01T00:00:00Z", "1880-01-01 00:09:21.000000 +000921 GMT+0:09:21"],
  ["Africa/Monrovia", "1969-12-31T23:59:59.250Z", "1969-12-31 23:15:29.250000 -004430 GMT-0:44:30"],
])("a Date shows local time in %s", (zone, instant, text) => {
  vi.stubEnv("TZ", zone);
  expect(show("%F %T.%f %z %Z", new Date(instant))).toBe(text);
});

test.each([
  ["America/New_York", "1969-12-31 19:00 -05:00 EST 0"],
  ["Asia/Kolkata", "1970-01-01 05:30 +05:30 GMT+5:30 0"],
  ["+05:30", "1970-01-01 05:30 +05:30 GMT+5:30 0"],
  ["-10:00", "1969-12-31 14:00 -10:00 GMT-10 0"],
])("a TZDate shows its own zone, %s", (zone, text) => {
  vi.stubEnv("TZ", "Australia/Lord_Howe");
  expect(show("%F %R %:z %Z %s", new TZDate(0, zone))).toBe(text);
  expect(show("%F %R %:z %Z %s", new TZDateMini(0, zone))).toBe(text);
});

test("an unknown directive is an error that points at the field", () => {
  expect(() => show("%Y %Q", new Date(0))).toThrow(/^Cannot use %Q in {:%Y %Q}: .* \(at position 3\)$/);
});

test.each([0, 10_000])("the year %d is refused", (year) => {
  const date = new Date(2000, 5);
  date.setFullYear(year);
  expect(() => show("%Y", date)).toThrow(
    `Cannot format the year ${year} in {:%Y}: expected a year from 1 to 9999`,
  );
});

test.each([
  [0, "Africa/Monrovia", "1969-12-31 23:15:30 -004430"],
  [-2e12, "Europe/Dublin", "1906-08-16 20:01:19 -002521"],
  [0, "-00:30", "1969-12-31 23:30:00 -0030"],
  [0, "+00:30", "1970-01-01 00:30:00 +0030"],
  [-2e12, "Europe/Paris", "1906-08-16 20:36:01 +000921"],
])("a TZDate within an hour of UTC is on the right side of it: %d in %s", (time, zone, text) => {
  expect(show("%F %T %z", new TZDate(time, zone))).toBe(text);
});

test.each([
  ["ZonedDateTime", "2024-01-01T08:00:00.123456789[Asia/Tokyo]", "2024-01-01 08:00:00.123456|+0900|GMT+9"],
  [
    "ZonedDateTime",
    "1969-12-31T23:15:29.9999[Africa/Monrovia]",
    "1969-12-31 23:15:29.999900|-004430|GMT-0:44:30",
  ],
  ["ZonedDateTime", "2024-01-01T08:00[+05:30][u-ca=gregory]", "2024-01-01 08:00:00.000000|+0530|GMT+5:30"],
  ["Instant", "2024-01-01T08:00Z", "2024-01-01 03:00:00.000000|-0500|EST"],
  ["PlainDateTime", "2024-03-10T02:30:00.5", "2024-03-10 02:30:00.500000||"],
  ["PlainDate", "0001-01-01[u-ca=gregory]", "0001-01-01 00:00:00.000000||"],
  ["PlainTime", "08:05:09", "1900-01-01 08:05:09.000000||"],
  ["PlainYearMonth", "2024-02", "2024-02-01 00:00:00.000000||"],
  ["PlainMonthDay", "02-29", "1972-02-29 00:00:00.000000||"],
])("a Temporal %s, %s, is shown as it stands", (kind, source, text) => {
  vi.stubEnv("TZ", "America/New_York");
  expect(show("%F %T.%f|%z|%Z", Temporal[kind].from(source))).toBe(text);
});

test("a Temporal date outside the calendar is refused", () => {
  expect(() => show("%F", Temporal.PlainDate.from("+010000-01-01"))).toThrow("Cannot format the year 10000");
});
