import { afterEach, expect, test, vi } from "vitest";
import { nowAndThen } from "./now-and-then.js";

afterEach(() => vi.useRealTimers());

test("by default it shows local time and measures from the present", () => {
  vi.setSystemTime(new Date(2024, 1, 29, 8, 5));
  expect(nowAndThen(new Date(2024, 1, 29, 9))).toBe("2024-02-29T09:00:00 (0:55:00 from now)");
  expect(nowAndThen(new Date())).toBe("2024-02-29T08:05:00 (now)");
});

test("both instants are read in the zone, so a clock change counts", () => {
  const options = { now: "2024-03-31T04:00", fmt: "%R", timeZone: "Europe/Berlin" };
  expect(nowAndThen("2024-03-31T01:00", options)).toBe("01:00 (2:00:00 ago)");
});

test("a small distance is exact, however far from 1970", () => {
  expect(nowAndThen("9000-01-01T00:00:00.000002", { now: "9000-01-01", fmt: "%Y" })).toBe(
    "9000 (2.0μsec from now)",
  );
});

test("julian years are longer", () => {
  const options = { now: 31_557_600, fmt: "%Y", timeZone: "UTC" };
  expect(nowAndThen(0, { ...options, julian: true })).toBe("1970 (1 year ago)");
  expect(nowAndThen(0, options)).toBe("1970 (1 year, 0:10:48 ago)");
});

test("a message says which argument is wrong", () => {
  expect(() => nowAndThen(0, { now: 1711852200000 })).toThrow(/^Expected now .* looks like milliseconds/);
  expect(() => nowAndThen(0, 90)).toThrow(new TypeError("Expected options to be an object, got 90"));
  expect(() => nowAndThen(0, new Date(0))).toThrow("such as { now: date }, got a Date");
});

test("in the instant's own zone, now is read there too", () => {
  const options = { now: "2024-01-01T09:00", fmt: "%R %Z", timeZone: "own" };
  expect(nowAndThen("2024-01-01T08:00[Asia/Tokyo]", options)).toBe("08:00 JST (1:00:00 ago)");
});
