import { expect, test } from "vitest";
import { shortDuration } from "./short-duration.js";

test.each([
  [0, "0s"],
  [-0, "0s"],
  [0.25, "250ms"],
  [1.5, "1.5s"],
  [12.345, "12.3s"],
  [59.94, "59.9s"],
  [59.97, "1m"],
  [0.9996, "1s"],
  [0.06, "60ms"],
  [0.001, "1ms"],
  [0.0000123, "12.3μs"],
  [4e-9, "4ns"],
  [5e-10, "0.5ns"],
  [119.9, "1m 59s"],
  [3605, "1h"],
  [273600, "3d 4h"],
  [-90, "-1m 30s"],
  [34_560_000, "1y 35d"],
  [{ hours: 4.35 }, "4h 21m"],
])("%j is %s", (duration, text) => {
  expect(shortDuration(duration)).toBe(text);
});

test.each([
  [1, "1d"],
  [2, "1d"],
  [3, "1d 5m"],
  [4, "1d 5m 9s"],
  [Infinity, "1d 5m 9s"],
])("%d units give %s", (units, text) => {
  expect(shortDuration({ days: 1, minutes: 5, seconds: 9 }, { units })).toBe(text);
});

test.each([
  [NaN, {}, RangeError],
  ["1s", {}, TypeError],
  [1, { units: 0 }, RangeError],
  [1, 0, TypeError],
])("%s with %j is refused", (duration, options, kind) => {
  expect(() => shortDuration(duration, options)).toThrow(kind);
});
