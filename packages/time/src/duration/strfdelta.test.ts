import { FormatError } from "@fmt/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { strftime } from "../date/strftime.js";
import { strfdelta } from "./strfdelta.js";

test.each([
  [93_784.5, "%H:%M:%S", "26:03:04"],
  [93_784.5, "%-dd %H:%M:%S.%L", "1d 02:03:04.500"],
  [93_784.5, "%d %M", "01 123"],
  [93_784.5, "%S.%3f %f", "93784.500 500000"],
  [93_784.5, "%L", "93784500"],
  [3599.999, "%_H:%0M 100%%", " 0:59 100%"],
  [4.35, "%-S.%L", "4.350"],
  [59.9999996, "%M:%S.%f", "01:00.000000"],
  [-75, "%-M:%S", "-1:15"],
  [-75, "T%M", "-T01"],
  [-0.4, "%M:%S", "00:00"],
  [{ days: 2, milliseconds: 5 }, "%H %H %S.%L", "48 48 00.005"],
  [1e21, "%S", "1000000000000000000000"],
  [-5, "", ""],
])("%j by %j is %j", (duration, pattern, text) => {
  expect(strfdelta(duration, pattern)).toBe(text);
});

test("within a day, it is strftime", () => {
  const pattern = "%H %-H %_M %S %L %f";
  fc.assert(
    fc.property(fc.double({ min: 0, max: 86_399, noNaN: true }), fc.nat(86_399e3), (small, milliseconds) => {
      for (const seconds of [small, milliseconds / 1000]) {
        expect(strfdelta(seconds, pattern)).toBe(strftime(seconds, pattern));
      }
    }),
  );
});

test.each(["%Y", "%T", "%e", "%"])("%j is a FormatError that lists what there is", (bad) => {
  expect(() => strfdelta(0, `%H ${bad}`)).toThrow(FormatError);
  expect(() => strfdelta(0, `%H ${bad}`)).toThrow("one of %d %H %M %S %f %L %3f %% (at position 3)");
});

test("a bad duration or pattern is refused", () => {
  expect(() => strfdelta(NaN, "%S")).toThrow(RangeError);
  expect(() => strfdelta(1)).toThrow(new TypeError("Expected the pattern to be a string, got undefined"));
});
