import { TZDate, TZDateMini } from "@date-fns/tz";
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
