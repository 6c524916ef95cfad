import { afterEach, expect, test, vi } from "vitest";
import { nowAndThen } from "./now-and-then.js";
import { strftime, strftimeat, strisodate } from "./strftime.js";
import { strptime } from "./strptime.js";

afterEach(() => vi.restoreAllMocks());

// A key is warned of once a process, so each function gets another.
test.each([
  ["timezone", (options) => strftime(0, options)],
  ["tz", (options) => strftimeat(0, options)],
  ["zone", (options) => strisodate(0, options)],
  ["time_zone", (options) => nowAndThen(0, options)],
  ["TimeZone", (options) => strptime("1", { fmt: "%H", ...options })],
])("%s gets one warning that names timeZone, unless that is there too", (key, call) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  call({ [key]: "Asia/Tokyo", timeZone: "UTC" });
  call({ other: 1 });
  expect(warn).not.toHaveBeenCalled();
  call({ [key]: "Asia/Tokyo" });
  call({ [key]: "Asia/Tokyo" });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(`"${key}" .* "timeZone"`)]]);
});
