import { FormatError, format } from "@fmt/core";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import {
  FORMATS,
  strcrontime,
  strdatetime,
  strftime,
  strftimeat,
  strisodate,
  strlongtime,
} from "./strftime.js";

afterEach(() => vi.useRealTimers());

test("the host is in the zone that this run is named for", ({ task }) => {
  expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(task.file.projectName);
});

test("strftime shows the clock in UTC by default", () => {
  expect(strftime(3661)).toBe("01:01:01");
  expect(strftime(3661, { fmt: undefined, timeZone: undefined, locale: undefined })).toBe("01:01:01");
  expect(strftime(0, "%z %Z")).toBe("+0000 UTC");
});

test("each of the FORMATS writes its layout", () => {
  expect(Object.values(FORMATS).map((fmt) => strftime(0, fmt))).toEqual([
    "00:00:00",
    "1970-01-01",
    "Thursday, 01 January 1970",
    "01/01/1970 @ 00:00:00",
    "Thu, 01 Jan 1970 at 00:00:00",
    "Thursday, 01 January 1970 at 00:00:00",
  ]);
});

test("the partials show local time, or the zone that they are given", () => {
  const partials = [strisodate, strcrontime, strdatetime, strlongtime];
  const texts = [
    "2024-02-29",
    "29/02/2024 @ 08:05:00",
    "Thu, 29 Feb 2024 at 08:05:00",
    "Thursday, 29 February 2024 at 08:05:00",
  ];
  expect(partials.map((partial) => partial(new Date(2024, 1, 29, 8, 5)))).toEqual(texts);
  expect(partials.map((partial) => partial("2024-02-28T23:05Z", { timeZone: "Asia/Tokyo" }))).toEqual(texts);
});

test("with no instant, strftimeat and the partials show the present", () => {
  vi.setSystemTime(new Date(2024, 1, 29, 8, 5));
  expect([strftimeat(), strftimeat(undefined, "%d"), strisodate()]).toEqual(["08:05:00", "29", "2024-02-29"]);
});

test("strftimeat agrees with the host's zone given by name, and with a Date in a spec", ({ task }) => {
  const fmt = "%F %T.%f %z %Z %a %j %U %G-%V %s";
  const date = fc.date({ min: new Date("1850-01-01"), max: new Date("2100-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(date, (instant) => {
      expect(strftimeat(instant, fmt)).toBe(strftime(instant, { fmt, timeZone: task.file.projectName }));
      // Only this package has the zones' letters.
      const unnamed = fmt.replace(" %Z", "");
      expect(strftimeat(instant, unnamed)).toBe(format(`{:${unnamed}}`, instant));
    }),
  );
});

test("an unknown directive is a FormatError", () => {
  expect(() => strftime(0, "%Y-%Q")).toThrow(FormatError);
  expect(() => strftime(0, "%Y-%Q")).toThrow(/^Unknown directive in %Q: .*\(at position 3\)$/);
});

test.each([
  [() => strftime(0, 5), "Expected options to be an object, got 5"],
  [() => strftime(0, null), "Expected options to be an object, got null"],
  [() => [0].map(strisodate), "Expected options to be an object, got 0"],
  [() => strisodate(0, "Asia/Tokyo"), 'Expected options to be an object, got "Asia/Tokyo"'],
  [() => strftime(0, { fmt: 1 }), "Expected fmt to be a string, got 1"],
  [() => strftime(0, { timeZone: 1 }), "Expected timeZone to be a string, got 1"],
])("bad options are a TypeError (%#)", (call, message) => {
  expect(call).toThrow(new TypeError(message));
});
