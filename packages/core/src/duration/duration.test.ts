import { expect, test } from "vitest";
import { toSeconds, waitSeconds } from "./duration.js";

test("every unit counts, and zero years or months are allowed", () => {
  const duration = {
    years: 0,
    months: 0,
    weeks: 1,
    days: 1,
    hours: 1,
    minutes: 1,
    seconds: 1,
    milliseconds: 500,
  };
  expect(toSeconds(duration)).toBe(694_861.5);
});

test("units may be getters, as in Temporal", () => {
  class Temporal {
    get [Symbol.toStringTag]() {
      return "Temporal.Duration";
    }
    get seconds() {
      return 2;
    }
  }
  expect(toSeconds(new Temporal())).toBe(2);
});

test.each([
  [{ months: 1 }, "no fixed length"],
  [{ minute: 1 }, 'a unit such as days, got "minute"'],
  [{ days: "1" }, "Expected days to be a number"],
  [Infinity, "finite"],
  ["5", "seconds or an object"],
  [null, "seconds or an object"],
  [new Date(0), "got a Date"],
])("%o is refused", (duration, words) => {
  expect(() => toSeconds(duration)).toThrow(words);
});

test("a setting that waits takes neither a bare number nor a negative time", () => {
  expect(() => waitSeconds(500, "delay")).toThrow(
    "Expected delay to be an object such as { seconds: 5 }, got 500",
  );
  expect(() => waitSeconds({ seconds: -1 }, "delay")).toThrow(RangeError);
});
