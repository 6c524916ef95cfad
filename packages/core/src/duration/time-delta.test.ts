import { expect, test } from "vitest";
import { relativeTimeString, timeDeltaString } from "./time-delta.js";

test.each([
  [0, "0sec"],
  [2.5e-6, "2.5μsec"],
  [0.001, "1.0msec"],
  [0.00099999, "1.0msec"],
  [0.11, "110.0msec"],
  [0.99999, "1.0 seconds"],
  [1, "1.0 seconds"],
  [12.14, "12.1 seconds"],
  [59.97, "0:01:00"],
  [119.9, "0:01:59"],
  [-2594, "-0:43:14"],
  [{ days: 1, minutes: 5 }, "1 day, 0:05:00"],
  [{ days: 2 }, "2 days, 0:00:00"],
  [{ days: 365, hours: 6 }, "1 year, 0:10:48"],
])("a delta of %o is %s", (duration, text) => {
  expect(timeDeltaString(duration)).toBe(text);
});

test("a sign and the Julian year are options", () => {
  expect(timeDeltaString({ days: 365, hours: 6 }, { sign: "+", julian: true })).toBe("+1 year, 0:00:00");
  expect(() => timeDeltaString(1, 0)).toThrow(TypeError);
});

test.each([
  [0, "now"],
  [-90, "0:01:30 ago"],
  [{ days: 3 }, "3 days from now"],
  [{ days: -3, hours: -4, minutes: -25 }, "3 days, 4:25:00 ago"],
  [{ days: 4400, hours: 5, minutes: 20 }, "12 years, 17 days, 7:29:36 from now"],
])("%o from now is %s", (duration, text) => {
  expect(relativeTimeString(duration)).toBe(text);
});
