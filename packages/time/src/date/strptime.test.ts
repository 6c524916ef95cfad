import { FormatError } from "@fmt/core";
import * as locales from "date-fns/locale";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FORMATS, strftime } from "./strftime.js";
import { strptime } from "./strptime.js";

test.each([
  ["29/02/2024 @ 08:05:00", FORMATS.CRON, "2024-02-29T08:05Z"],
  ["10/OCT/2023:13:55:36 -0700", "%d/%b/%Y:%H:%M:%S %z", "2023-10-10T20:55:36Z"],
  [" \tmonday\u00a0 1 april 2024\n", "%A %e %B %Y", "2024-04-01T00:00Z"],
  ["2024-02-29t08:05:09,1239z", "%FT%T.%f%:z", "2024-02-29T08:05:09.123Z"],
  ["8:5:9.25", "%T.%L", "1900-01-01T08:05:09.250Z"],
  ["12:00 am", "%I:%M %p", "1900-01-01T00:00Z"],
  ["68", "%y", "2068-01-01T00:00Z"],
  ["69", "%y", "1969-01-01T00:00Z"],
  ["1705", "%C%y", "1705-01-01T00:00Z"],
  ["112024", "%m%d%Y", "2024-01-01T00:00Z"],
  ["123", "%H%M", "1900-01-01T12:03Z"],
  ["123", "%-H%M", "1900-01-01T01:23Z"],
  ["2020-W53-7", "%G-W%V-%u", "2021-01-03T00:00Z"],
  ["2024 00 Sun", "%Y %U %a", "2023-12-31T00:00Z"],
  ["Mon 2024-02-29", "%a %F", "2024-02-29T00:00Z"],
  ["-1.25", "%s.%f", "1969-12-31T23:59:59.250Z"],
  ["1720000000123", "%s%L", "2024-07-03T09:46:40.123Z"],
  ["12:00 GMT+1000", "%R %Z%z", "1900-01-01T02:00Z"],
  ["100%", "%j%%", "1900-04-10T00:00Z"],
  ["", "", "1900-01-01T00:00Z"],
])("%j by %j is %s", (text, fmt, instant) => {
  expect(strptime(text, fmt)).toEqual(new Date(instant));
});

test.each([
  ["2024-07-01 12:00", "%F %R", "Europe/Berlin", "2024-07-01T10:00Z"],
  ["2024-03-31 02:30", "%F %R", "Europe/Berlin", "2024-03-31T01:30Z"],
  ["2024-10-27 02:30", "%F %R", "Europe/Berlin", "2024-10-27T00:30Z"],
  ["2024-10-27 02:30 cet", "%F %R %Z", "Europe/Berlin", "2024-10-27T01:30Z"],
  ["2024-07-01 12:00 CET", "%F %R %Z", "Europe/Berlin", "2024-07-01T11:00Z"],
  ["2024-07-01 12:00 UTC", "%F %R %Z", "Europe/Berlin", "2024-07-01T12:00Z"],
  ["2024-07-01 12:00 +09:00", "%F %R %z", "Europe/Berlin", "2024-07-01T03:00Z"],
  ["2012-07-01 12:00 MSK", "%F %R %Z", "Europe/Moscow", "2012-07-01T08:00Z"],
  ["2024-07-01 12:00 MSK", "%F %R %Z", "Europe/Moscow", "2024-07-01T09:00Z"],
])("%j by %j in %s is %s", (text, fmt, timeZone, instant) => {
  expect(strptime(text, { fmt, timeZone })).toEqual(new Date(instant));
});

test.each([
  ["30/02/2024", "%d/%m/%Y", "month 2 of 2024 has no day 30", 0],
  ["02-29", "%m-%d", "month 2 of 1900, the year of a date that has none, has no day 29", 3],
  ["2023 366", "%Y %j", "2023 has only 365 days", 5],
  ["2021 53 1", "%G %V %u", "2021 has no week 53", 5],
  ["2024-13-01", "%F", 'expected a month from 1 to 12, got "13-01"', 5],
  ["2024-01-32", "%F", 'expected a day from 1 to 31, got "32"', 8],
  ["23:59:60", "%T", 'expected a second from 0 to 59, got "60"', 6],
  ["24-01-01", "%F", 'expected a year in 4 digits, got "24-01-01"', 0],
  ["2024/01/01", "%F", 'expected "-", got "/01/01"', 4],
  ["2024-01-01", "%F %R", "expected a space, got the end", 10],
  ["2024-01-01 08:00", "%F", 'expected the end, got " 08:00"', 10],
  ["1 Mai", "%d %b", 'expected a month such as "Jan", got "Mai"', 2],
  ["0.1234567", "%S.%f", 'expected a fraction of a second, in up to 6 digits, got "1234567"', 2],
  ["08 EST", "%H %Z", 'expected UTC, GMT or a name that timeZone has, got "EST"', 3],
  ["08 +2400", "%H %z", 'expected an offset such as +0530, -07:00 or Z, got "+2400"', 3],
  ["2024-03-01 Feb", "%F %b", '"Feb" disagrees with "03" before it', 11],
  ["999999999999", "%s", "expected seconds in the years 1 to 9999", 0],
])("%j by %j is refused: %s", (text, fmt, cause, position) => {
  expect(() => strptime(text, fmt)).toThrow(
    new RangeError(`Cannot read "${text}" as a date: ${cause} (at position ${position})`),
  );
});

test.each(["%Q", "%G-%V", "%Y-%V-%u", "%G-%j"])("the pattern %j is a FormatError", (fmt) => {
  expect(() => strptime("", fmt)).toThrow(FormatError);
});

test.each([[5, "%H"], ["5"], ["5", null], ["5", {}]])("the arguments %j, %j are a TypeError", (...args) => {
  expect(() => strptime(...args)).toThrow(TypeError);
});

test("it reads back the instant that strftime wrote, with any flags", () => {
  const dates = [
    "%F",
    "%Y%m%d",
    "%e %B %C %y",
    "%Y %j",
    "%G %V %a",
    "%Y %U %w",
    "%Y %W %u",
    "%D %Y %V",
    "%c",
  ];
  const clocks = ["%T.%f", "%r.%L", "%k:%M:%S,%3f", "%l %M %S %L%P", "%s.%L"];
  const zones = [
    "UTC",
    "Europe/Berlin",
    "Africa/Monrovia",
    "America/Sao_Paulo",
    "Australia/Lord_Howe",
    "-09:30",
  ];
  const from = (list) => fc.constantFrom(...list);
  const fmt = fc
    .tuple(from(dates), from(clocks), from(["%z", "%:z", "%Z"]), from(["", "-", "_", "0", "^"]))
    .map(([date, clock, zone, flag]) => `${date} ${clock} ${zone}`.replace(/%(?![md])/g, `%${flag}`));
  const time = fc.oneof(fc.integer({ min: -6.2e13, max: 2.53e14 }), fc.integer({ min: -2e12, max: 2e12 }));
  fc.assert(
    fc.property(time, fc.record({ fmt, timeZone: from(zones) }), (milliseconds, options) => {
      const date = new Date(milliseconds);
      expect(strptime(strftime(date, options), options)).toEqual(date);
    }),
    { numRuns: 1000 },
  );
});

test("it reads back every locale's names and layouts, in either case", () => {
  const dates = Array.from(
    { length: 12 },
    (_, month) => new Date(Date.UTC(2024, month, 1 + 2 * month, 2 * month, 5)),
  );
  for (const locale of [...Object.values(locales), "ar", "de", "el", "ja", "ko", "tr", "vi", "zh-TW"]) {
    for (const fmt of ["%A %d %B %Y %r", "%^a %d %^OB %Y %R", "%c"]) {
      if (locale === locales.hy && fmt === "%c") continue;
      const read = dates.map((date) => strptime(strftime(date, { fmt, locale }), { fmt, locale }));
      expect(read, `${locale.code ?? locale} ${fmt}`).toEqual(dates);
    }
  }
});

test("a name that a locale gives to two months is not guessed at", () => {
  const options = { fmt: "%b", locale: locales.hy };
  expect(() => strptime(strftime("2024-06-01", options), options)).toThrow("has two meanings");
});

test("any text gives a date or a RangeError with a place in it", () => {
  const fmt = fc.string({
    unit: fc.constantFrom(..."YmdHMSfzZjbpysUaC".split("").map((c) => `%${c}`), " ", "%-d"),
    maxLength: 4,
  });
  const text = fc.string({ unit: fc.constantFrom(..."0011229 +-:Z", "Jan", "pm", "GMT", "\ud83d") });
  fc.assert(
    fc.property(text, fmt, (value, pattern) => {
      try {
        return !Number.isNaN(strptime(value, pattern).getTime());
      } catch (error) {
        return (
          error instanceof RangeError && Number(/position (\d+)\)$/.exec(error.message)[1]) <= value.length
        );
      }
    }),
    { numRuns: 3000 },
  );
});

test("the search for a way to cut a run of digits has an end", () => {
  expect(() => strptime(`${"1".repeat(150)}x`, "%d".repeat(100))).toThrow(RangeError);
});
