import * as locales from "date-fns/locale";
import fc from "fast-check";
import { expect, test } from "vitest";
import { printSeconds } from "./print-seconds.js";

const { de, enUS, fr, jaHira, kn, lt, ru, sv, uk } = locales;

test.each([
  [3600, "1 hour"],
  [3601, "1 hour, 1 second"],
  [32_230_861, "1 year, 1 week, 1 day, 1 hour, 1 minute, 1 second"],
  [31_535_999, "52 weeks, 23 hours, 59 minutes, 59 seconds"],
  [61.1, "1 minute, 1.1 seconds"],
  [1.0004, "1 second"],
  [0.0005, "0.001 seconds"],
  [0.0625, "0.062 seconds"],
  [86_399.9996, "1 day"],
  [-0.0004, "0 seconds"],
  [-0, "0 seconds"],
  [-0.25, "-0.25 seconds"],
  [1e18, "31709791983 years, 39 weeks, 6 days, 1 hour, 46 minutes, 40 seconds"],
  [{ hours: 36, milliseconds: 5 }, "1 day, 12 hours, 0.005 seconds"],
])("%o is %s", (duration, text) => {
  expect(printSeconds(duration)).toBe(text);
});

test("the largest number is written in full", () => {
  expect(printSeconds(Number.MAX_VALUE, 1)).toMatch(/^57004475\d{293} years$/);
});

test("prec counts the units shown, and drops the rest without rounding", () => {
  expect(printSeconds(7199, 1)).toBe("1 hour");
  expect(printSeconds(86_401, { prec: 2 })).toBe("1 day, 1 second");
  expect(printSeconds(0.5, 1)).toBe("0.5 seconds");
});

test("the ready-made English phrases equal those of date-fns", () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e10, max: 1e10 }), (seconds) => {
      expect(printSeconds(seconds)).toBe(printSeconds(seconds, { locale: enUS }));
    }),
  );
});

test.each([
  [de, -150, "-2 Minuten, 30 Sekunden"],
  [de, 0, "0 Sekunden"],
  [ru, 1_500_000, "2 недели, 3 дня, 8 часов, 40 минут"],
  [ru, 1.5, "1,5 секунды"],
  [sv, 0.25, "0,25 sekunder"],
  [uk, 3660, "1 година, 1 хвилина"],
  ["uk", 3660, "1 година, 1 хвилина"],
  [lt, 3661, "1 valanda, 1 minutė, 1 sekundė"],
  [fr, 7200, "2 heures"],
  [jaHira, 3600, "1じかん"],
  ["en", -3.2e10, printSeconds(-3.2e10)],
  [{ ...enUS, formatDistance: (token, count) => count + token[1] }, 3660, "1H, 1M"],
  [{ ...de, code: "not a tag" }, 60.5, "1 Minute, 0.5 seconds"],
  [kn, 1_209_600, "2 ವಾರಗಳು"],
])("a locale names the units (%#)", (locale, seconds, text) => {
  expect(printSeconds(seconds, { locale })).toBe(text);
});

test("no date-fns locale leaves a gap", () => {
  for (const locale of Object.values(locales)) {
    for (const seconds of [0, 1.5, 32_230_861, 64_461_722]) {
      expect(printSeconds(seconds, { locale }), locale.code).not.toMatch(/undefined|NaN|{{|^$/);
    }
  }
});

test.each([
  [[NaN], RangeError, "finite"],
  [["90"], TypeError, 'got "90"'],
  [[{ months: 1 }], RangeError, "no fixed length"],
  [[90, 0], RangeError, "Expected prec"],
  [[90, 1.5], RangeError, "Expected prec"],
  [[90, "2"], TypeError, "Expected options"],
  [[90, { locale: {} }], TypeError, "date-fns locale"],
  [[90, { locale: "xx" }], RangeError, "BCP 47"],
])("%o is refused", (args, type, message) => {
  expect(() => printSeconds(...args)).toThrow(type);
  expect(() => printSeconds(...args)).toThrow(message);
});

test("every date-fns locale counts each unit in Intl's words, where Intl has them", () => {
  const units = { year: 31_536_000, week: 604_800, day: 86_400, hour: 3600, minute: 60, second: 1 };
  const squeezed = (text) => text.replace(/\s/g, "");
  for (const locale of Object.values(locales)) {
    if (["ckb", "ht", "ja-Hira"].includes(locale.code)) continue;
    for (const [unit, seconds] of Object.entries(units)) {
      const intl = new Intl.NumberFormat(locale.code, { style: "unit", unit, unitDisplay: "long" });
      for (const count of unit === "day" ? [1, 2, 3, 5] : [1, 2, 3, 5, 11, 21, 22]) {
        expect(squeezed(printSeconds(count * seconds, { locale })), locale.code).toBe(
          squeezed(intl.format(count)),
        );
      }
    }
  }
});

test("a fault in a locale of the user's own is not hidden", () => {
  const formatDistance = () => {
    throw new Error("no words");
  };
  expect(() => printSeconds(1, { locale: { ...enUS, formatDistance } })).toThrow("no words");
});
