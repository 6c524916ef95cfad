import fc from "fast-check";
import { expect, test } from "vitest";
import { strftime } from "./strftime.js";

test.each([
  ["2024-02-29", "2024-02-29 00:00:00.000000"],
  ["20240229", "2024-02-29 00:00:00.000000"],
  ["2024-02", "2024-02-01 00:00:00.000000"],
  ["2024", "2024-01-01 00:00:00.000000"],
  ["2024-060", "2024-02-29 00:00:00.000000"],
  ["2020-W53-7", "2021-01-03 00:00:00.000000"],
  ["2019W01", "2018-12-31 00:00:00.000000"],
  ["0045-02-28T08", "0045-02-28 08:00:00.000000"],
  ["+002024-02-29 08:05", "2024-02-29 08:05:00.000000"],
  ["2024-03-31T02:30", "2024-03-31 02:30:00.000000"],
  ["2024-10-06T02:15", "2024-10-06 02:15:00.000000"],
  ["2024-02-29T24:00", "2024-03-01 00:00:00.000000"],
  ["20240229T080509,5+0530", "2024-02-29 02:35:09.500000"],
  ["2024-02-29t08:05:09.123456789z", "2024-02-29 08:05:09.123456"],
  ["9999-12-31T23:59:59.999999", "9999-12-31 23:59:59.999999"],
  ["2024-02-29 08:05:00 -00:30", "2024-02-29 08:35:00.000000"],
  ["1880-01-01T00:09:21+00:09:21", "1880-01-01 00:00:00.000000"],
])("%s is %s in UTC", (text, shown) => {
  expect(strftime(text, "%F %T.%f")).toBe(shown);
});

test.each([
  ...["", "20", "03/04/2024", "Feb 29 2024", "2024-2-9", "2024-0229", "202402", "1711852200", "08:05"],
  ...[" 2024-02-29", "2024-02-29T", "2024-02-29Z", "2024-02T08", "2024-02-29T8:05", "2024-02-29T08:0509"],
  ...["2024-02-29T08:05.5", "2024-02-29T08:05 PM", "2024-02-29T08:05 EST", "2024-02-29\n"],
  ...["2024-02-29T08:05[]", "2024-02-29T08:05[Asia/Tokyo", "2024-02-29T08:05[Asia/Tokyo][UTC]"],
])("%j is refused for its spelling", (text) => {
  expect(() => strftime(text)).toThrow(RangeError);
  expect(() => strftime(text)).toThrow("to be in ISO 8601");
});

test.each([
  ["2023-02-29", "date"],
  ["2024-13-01T08:00", "date"],
  ["2024-01-00", "date"],
  ["2023-366", "date"],
  ["2023-000", "date"],
  ["2024-W01-8", "date"],
  ["2024-W01-0", "date"],
  ["2021-W53-1", "week"],
  ["2024-02-29T25:00", "time of day"],
  ["2016-12-31T23:59:60Z", "time of day"],
  ["2024-02-29T24:00:00.5", "time of day"],
  ["2024-02-29T08:00+24:00", "offset"],
  ["2024-02-29T08:00+5", "offset"],
  ["2024-02-29T08:00Zulu", "offset"],
])("%s names no %s", (text, part) => {
  expect(() => strftime(text)).toThrow(
    new RangeError(`Cannot read "${text}" as the instant: there is no such ${part}`),
  );
});

test("what strftime writes in ISO 8601 reads back as the same instant", () => {
  const timeZone = fc.constantFrom("UTC", "Europe/Paris", "Africa/Monrovia", "-09:30");
  const fmt = fc.constantFrom("%FT%T%:z", "%Y%m%dT%H%M%S%z", "%G-W%V-%uT%T%:z", "%Y-%jT%T%:z");
  fc.assert(
    fc.property(
      fc.integer({ min: -6.2e10, max: 2.53e11 }),
      fc.record({ fmt, timeZone }),
      (epoch, options) => {
        expect(strftime(strftime(epoch, options), "%s")).toBe(String(epoch));
      },
    ),
    { numRuns: 1000 },
  );
});
