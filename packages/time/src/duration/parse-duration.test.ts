import { relativeTimeString, shortDuration, timeDeltaString } from "@fmt/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDuration } from "./parse-duration.js";
import { printSeconds } from "./print-seconds.js";

test.each([
  ["1h30m15s", 5415],
  ["  2 hrs and 5 mins\n", 7500],
  ["1 day, 2 hours, and 3 seconds", 93_603],
  ["30m,1h", 5400],
  ["1y", 31_536_000],
  ["1.1h", 3960],
  [".5 s", 0.5],
  ["1s 100ms 200us 300ns", 1.1002003],
  ["2.5µs", 2.5e-6],
  ["2.5μsec", 2.5e-6],
  ["3 microseconds", 3e-6],
  ["1.5psec", 1.5e-12],
  ["1.0E-40sec", 1e-40],
  ["-1 minute, 1 second", -61],
  ["-0s", 0],
  ["3 days ago", -259_200],
  ["in\u00a02h", 7200],
  ["0:01:30  from now", 90],
  ["PT1M ago", -60],
  [" now ", 0],
  ["1y 35d", 34_560_000],
  ["1,5 h", 5400],
  ["−0:00:01,25", -1.25],
  ["+100:00:00.25", 360_000.25],
  ["-1 day, 0:05:00", -86_700],
  ["P1W2DT3H4M5,5S", 788_645.5],
  ["-PT1M", -60],
  ["P0Y0M1DT0H0M0S", 86_400],
])("%j is %d seconds, in any letter case", (text, seconds) => {
  expect([text, text.toUpperCase(), text.toLowerCase()].map(parseDuration)).toEqual([
    seconds,
    seconds,
    seconds,
  ]);
});

test.each([
  ["", "empty"],
  ["-", "empty"],
  ["90", "90 has no unit"],
  ["1h30", "30 has no unit"],
  ["2 months", "a month has no fixed length"],
  ["1mo", "a month has no fixed length"],
  ["P1M", "a month has no fixed length"],
  ["P1Y", "year has no fixed length"],
  ["1 year, 0:00:01", "years before a clock"],
  ["43:14", "hours, minutes and seconds"],
  ["0:60:00", "hours, minutes and seconds"],
  ["1,500 s", "a comma in a number"],
  ["1h 2 hours", "hours twice"],
  ["1h 0:30:00", "hours twice"],
  ["1h -30m", 'at "-30m"'],
  ["3 days later", 'at "later"'],
  ["in 3 days ago", '"in" and "ago" both give a direction'],
  ["-3 days ago", '"-" and "ago" both give a direction'],
  ["ago", 'at "ago"'],
  ["1h and", 'at "and"'],
  ["1h,", 'at ","'],
  ["2 fortnights", 'unknown unit "fortnights"'],
  ["2ksec", 'unknown unit "ksec"'],
  ["P", "ISO 8601"],
  ["P1DT", "ISO 8601"],
  ["P1H", "ISO 8601"],
  ["PT1.2.3S", "ISO 8601"],
  ["1e999s", "too large"],
  [`${"1".repeat(1000)}s`, "longer than 1000"],
])("unclear text is a RangeError that names the cause (%#)", (text, cause) => {
  expect(() => parseDuration(text)).toThrow(RangeError);
  expect(() => parseDuration(text)).toThrow(cause);
});

test("a number is a TypeError", () => {
  expect(() => parseDuration(90)).toThrow(new TypeError("Expected the duration to be a string, got 90"));
});

test("it reads back exactly what printSeconds writes", () => {
  const milliseconds = fc.oneof(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: -1e14, max: 1e14 }));
  const seconds = fc.oneof(
    milliseconds.map((count) => count / 1000),
    fc.maxSafeInteger(),
  );
  fc.assert(
    fc.property(seconds, (value) => parseDuration(printSeconds(value)) === value),
    { numRuns: 2000 },
  );
});

test("it reads what timeDeltaString writes below a year, to the precision written", () => {
  const size = fc.integer({ min: -40_000, max: 7499 }).map((power) => 10 ** (power / 1000));
  fc.assert(
    fc.property(size, fc.constantFrom(1, -1), fc.constantFrom("-", "+", " "), (value, direction, sign) => {
      const read = parseDuration(timeDeltaString(value * direction, { sign }));
      expect(Math.abs(read - value * direction)).toBeLessThanOrEqual(Math.min(1, value * 0.05));
    }),
    { numRuns: 1000 },
  );
});

test("any text gives a finite number or a RangeError that quotes it", () => {
  const text = fc.string({ unit: fc.constantFrom(..."019.,:e-+ ptdhmsy", "sec", "and", "in ", " ago") });
  fc.assert(
    fc.property(text, (value) => {
      try {
        return Number.isFinite(parseDuration(value));
      } catch (error) {
        return error instanceof RangeError && error.message.startsWith('Cannot read "');
      }
    }),
    { numRuns: 5000 },
  );
});

const anySize = (from, to) =>
  fc
    .tuple(fc.integer({ min: from * 1000, max: to * 1000 }), fc.constantFrom(1, -1))
    .map(([power, direction]) => direction * 10 ** (power / 1000));

test("it reads what relativeTimeString writes below a year, to the precision written", () => {
  fc.assert(
    fc.property(anySize(-40, 7.499), (value) => {
      const error = Math.abs(parseDuration(relativeTimeString(value)) - value);
      expect(error).toBeLessThanOrEqual(Math.min(1, Math.abs(value) * 0.05));
    }),
    { numRuns: 1000 },
  );
});

test("it reads all that shortDuration writes, as a duration that is written the same", () => {
  fc.assert(
    fc.property(anySize(-30, 15), fc.integer({ min: 1, max: 5 }), (value, units) => {
      const text = shortDuration(value, { units });
      expect(shortDuration(parseDuration(text), { units })).toBe(text);
    }),
    { numRuns: 2000 },
  );
  for (const value of [Number.MIN_VALUE, 1e300]) {
    expect(parseDuration(shortDuration(value)) / value).toBeCloseTo(1);
  }
});
