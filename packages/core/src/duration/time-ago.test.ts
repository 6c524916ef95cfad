import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, onTestFinished, test, vi } from "vitest";
import { timeAgo } from "./time-ago.js";

const DAY = 86_400;

test.each([
  [0, "now"],
  [-0.999, "now"],
  [-1, "1 second ago"],
  [-59.9, "59 seconds ago"],
  [60, "in 1 minute"],
  [7200, "in 2 hours"],
  [-DAY, "1 day ago"],
  [-7 * DAY + 1, "6 days ago"],
  [-29 * DAY, "4 weeks ago"],
  [-30 * DAY, "1 month ago"],
  [-364 * DAY, "11 months ago"],
  [-365 * DAY, "1 year ago"],
  [365_000 * DAY, "in 1,000 years"],
])("%d seconds from now is %s", (instant, text) => {
  expect(timeAgo(instant, { now: 0 })).toBe(text);
});

test("the default words are those of Intl's English", () => {
  fc.assert(
    fc.property(fc.double({ min: -1, max: 1, noNaN: true }), fc.nat(10), fc.nat(9), (share, power, count) => {
      const instant = Math.sign(share) * count * 10 ** Math.min(power, 9) + share;
      return timeAgo(instant, { now: 0 }) === timeAgo(instant, { now: 0, locale: "en" });
    }),
    { numRuns: 2000 },
  );
});

test.each([
  [-3 * DAY, { locale: "de" }, "vor 3 Tagen"],
  [-DAY, { locale: "de" }, "vor 1 Tag"],
  [0, { locale: "de" }, "jetzt"],
  [-7200, { style: "short" }, "2 hr. ago"],
])("%d with %j is %s", (instant, options, text) => {
  expect(timeAgo(instant, { now: 0, ...options })).toBe(text);
});

test.each([
  1709193900,
  new Date("2024-02-29T08:05Z"),
  Temporal.Instant.from("2024-02-29T08:05Z"),
  "2024-02-29T08:05:00.000Z",
  "2024-02-29 10:05:00+02",
  "20240229t0335-0430",
  "2024-02-29T17:05+09:00[Asia/Tokyo]",
])("%s is read as an instant", (instant) => {
  expect(timeAgo(instant, { now: "2024-02-29T08:05:59Z" })).toBe("59 seconds ago");
});

test("it measures from the clock", () => {
  vi.useFakeTimers({ now: 1e12 });
  onTestFinished(() => vi.useRealTimers());
  expect(timeAgo(1e9 - 120)).toBe("2 minutes ago");
});

test("decimals that a double cannot hold lose no unit", () => {
  expect(timeAgo(4.1, { now: 64.1 })).toBe("1 minute ago");
});

test.each([
  ["2024-02-29T08:05", {}, "with Z or an offset"],
  ["2023-02-29T08:05Z", {}, "there is no such"],
  ["2024-01-01T25:00Z", {}, "there is no such"],
  [1.7e12, {}, "looks like milliseconds"],
  [new Date(NaN), {}, "Invalid Date"],
  [NaN, {}, "got NaN"],
  [null, {}, "got null"],
  [0, { now: 1.7e12 }, "Expected now"],
  [0, { style: "tiny" }, "style"],
  [0, { locale: "xx" }, "locale"],
])("%s with %j is refused", (instant, options, words) => {
  expect(() => timeAgo(instant, options)).toThrow(words);
});
