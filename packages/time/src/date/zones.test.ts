import { afterEach, expect, test, vi } from "vitest";
import { strftime, strftimeat } from "./strftime.js";

const show = (instant, timeZone, fmt = "%F %T %:z") => strftime(instant, { fmt, timeZone });

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["Europe/Berlin", "2024-03-31T01:00Z", "2024-03-31 01:59:59 +01:00", "2024-03-31 03:00:00 +02:00"],
  ["Europe/Berlin", "2024-10-27T01:00Z", "2024-10-27 02:59:59 +02:00", "2024-10-27 02:00:00 +01:00"],
  ["Australia/Lord_Howe", "2024-10-05T15:30Z", "2024-10-06 01:59:59 +10:30", "2024-10-06 02:30:00 +11:00"],
  ["Pacific/Apia", "2011-12-30T10:00Z", "2011-12-29 23:59:59 -10:00", "2011-12-31 00:00:00 +14:00"],
  ["Europe/Paris", "1911-03-10T23:50:39Z", "1911-03-10 23:59:59 +00:09:21", "1911-03-10 23:50:39 +00:00"],
  ["Africa/Monrovia", "1972-01-07T00:44:30Z", "1972-01-06 23:59:59 -00:44:30", "1972-01-07 00:44:30 +00:00"],
])("the clocks of %s change at %s, to the second, cached or not", (zone, change, before, after) => {
  const epoch = Date.parse(change) / 1000;
  const texts = [epoch, epoch - 1, epoch - 0.001, epoch].map((second) => show(second, zone));
  expect(texts).toEqual([after, before, before, after]);
});

test("every zone has the offsets that Intl gives it", () => {
  for (const timeZone of Intl.supportedValuesOf("timeZone")) {
    const intl = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    for (const epoch of [-5e9, -1.9e9, -1e9, 0, 1.72e9]) {
      expect(show(epoch, timeZone, "%:z"), timeZone).toBe(
        intl.format(epoch * 1000).split("GMT")[1] || "+00:00",
      );
    }
  }
});

test.each([
  ["a date", "2024-02-29", "Pacific/Kiritimati", "2024-02-29 00:00:00 +14:00"],
  ["a date", "2024-02-29", "-11:00", "2024-02-29 00:00:00 -11:00"],
  ["a skipped time", "2024-03-31T02:30", "Europe/Berlin", "2024-03-31 03:30:00 +02:00"],
  ["the time after a gap", "2024-03-31T03:00", "Europe/Berlin", "2024-03-31 03:00:00 +02:00"],
  ["a repeated time", "2024-11-03T01:30", "America/New_York", "2024-11-03 01:30:00 -04:00"],
  ["the time after a repeat", "2024-11-03T02:00", "America/New_York", "2024-11-03 02:00:00 -05:00"],
  ["a day with no midnight", "2018-11-04", "America/Sao_Paulo", "2018-11-04 01:00:00 -02:00"],
  ["a year below 100", "0050-06-01T12:00", "Europe/Paris", "0050-06-01 12:00:00 +00:09:21"],
])("%s with no offset, %s, is read in %s", (_, text, zone, shown) => {
  expect(show(text, zone)).toBe(shown);
});

test("a string with no offset is local time to strftimeat", () => {
  expect(strftimeat("2024-07-01T12:00", "%s")).toBe(String(new Date(2024, 6, 1, 12) / 1000));
});

test("strftimeat follows the host when its zone changes", () => {
  vi.stubEnv("TZ", "America/New_York");
  expect(strftimeat(0, "%R %Z")).toBe("19:00 EST");
  vi.stubEnv("TZ", "America/Denver");
  expect(strftimeat(0, "%R %Z")).toBe("17:00 MST");
});

test.each([
  ["+05:30", "05:30 +0530 GMT+5:30"],
  ["+0530", "05:30 +0530 GMT+5:30"],
  ["-08", "16:00 -0800 GMT-8"],
  ["-00:30", "23:30 -0030 GMT-0:30"],
  ["Z", "00:00 +0000 UTC"],
  ["utc", "00:00 +0000 UTC"],
  ["Etc/GMT+5", "19:00 -0500 GMT-5"],
  ["america/new_york", "19:00 -0500 EST"],
  ["CET", "01:00 +0100 CET"],
])("the zone %s shows %s", (zone, text) => {
  expect(show(0, zone, "%R %z %Z")).toBe(text);
});

test.each([
  "",
  "Mars/Olympus",
  "Europe/Berlin+01",
  "UTC+01",
  "+24:00",
  "+05:60",
  "+5",
  "BST",
  "ist",
  "constructor",
])("the zone %j is refused", (zone) => {
  expect(() => show(0, zone)).toThrow(RangeError);
  expect(() => show(0, zone)).toThrow(`or an offset such as "+05:30", got "${zone}"`);
});

test.each([
  ["Europe/Berlin", "2024-07-01", "CEST"],
  ["Asia/Tokyo", "2024-07-01", "JST"],
  ["asia/calcutta", "2024-07-01", "IST"],
  ["Europe/Dublin", "2024-07-01", "IST"],
  ["Europe/Lisbon", "1994-01-01", "CET"],
  ["Europe/Lisbon", "2024-07-01", "WEST"],
  ["America/New_York", "1943-07-01", "EWT"],
  ["Europe/Istanbul", "2015-07-01", "EEST"],
  ["Europe/Istanbul", "2024-07-01", "GMT+3"],
  ["America/Sao_Paulo", "2024-07-01", "GMT-3"],
])("%s on %s is called %s, by name or as the host's zone", (zone, date, name) => {
  expect(show(date, zone, "%Z")).toBe(name);
  vi.stubEnv("TZ", new Intl.DateTimeFormat("en", { timeZone: zone }).resolvedOptions().timeZone);
  expect(strftimeat(date, "%Z")).toBe(name);
});
