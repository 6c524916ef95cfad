import { TZDate } from "@date-fns/tz";
import { format } from "date-fns/format";
import * as locales from "date-fns/locale";
import { expect, test } from "vitest";
import { strftime } from "./strftime.js";

const { de, el, enUS, fi, lt, pl, ru, tr } = locales;

const WRONG_CLOCKS = "ar ar-MA ar-TN cy fa-IR gd id ka ko ms ug uz zh-CN".split(" ");

test("every date-fns locale has the names and layouts that date-fns gives it", () => {
  const names = {
    "%a": "ccc",
    "%A": "cccc",
    "%b": "MMM",
    "%B": "MMMM",
    "%h": "MMM",
    "%Ob": "LLL",
    "%OB": "LLLL",
  };
  for (const locale of Object.values(locales)) {
    const clocks = WRONG_CLOCKS.includes(locale.code) ? {} : { "%c": "PPpp", "%X": "pp" };
    const pairs = { ...names, "%p": "a", "%x": "P", ...clocks };
    const [fmt, layouts] = [Object.keys(pairs).join("|"), Object.values(pairs)];
    for (const instant of ["2024-03-01T00:05:09Z", "0987-11-28T17:45:00Z"]) {
      const date = new TZDate(instant, "UTC");
      const theirs = layouts.map((layout) => format(date, layout, { locale })).join("|");
      expect(strftime(instant, { fmt, locale }), locale.code).toBe(theirs);
    }
  }
});

test("a month's name takes the form that it has in a date", () => {
  expect(strftime("2024-01-05", { fmt: "%-d %B, %^B", locale: ru })).toBe("5 января, ЯНВАРЯ");
});

test("a pattern is compiled for each locale apart", () => {
  const texts = [de, undefined, enUS, de].map((locale) => strftime(0, { fmt: "%a %x %P", locale }));
  expect(texts).toEqual([
    "Do. 01.01.1970 vorm.",
    "Thu 01/01/70 am",
    "Thu 01/01/1970 am",
    "Do. 01.01.1970 vorm.",
  ]);
});

const withDateLayout = (layout) => ({ ...enUS, formatLong: { ...enUS.formatLong, date: () => layout } });

test("quotes and percent signs in a layout stay text", () => {
  expect(strftime(0, { fmt: "%x", locale: withDateLayout("d 'o''clock %d' % ''yy") })).toBe(
    "1 o'clock %d % '70",
  );
});

test("a layout with an unknown token fails only where it is used", () => {
  const locale = withDateLayout("QQQ y");
  expect(strftime(0, { fmt: "%B", locale })).toBe("January");
  expect(() => strftime(0, { fmt: "%x", locale })).toThrow("no directive matches QQQ");
});

test.each([5, null, {}])("the locale %o is a TypeError that says where locales come from", (locale) => {
  expect(() => strftime(0, { locale })).toThrow(TypeError);
  expect(() => strftime(0, { locale })).toThrow("date-fns/locale/de");
});

test.each([
  [fi, "%A", "maanantai"],
  [lt, "%A", "pirmadienis"],
  [tr, "%A %^B", "Pazartesi NİSAN"],
  [pl, "%-d %B, %OB", "1 kwietnia, kwiecień"],
  [el, "%B %OB %^B", "Απριλίου Απρίλιος ΑΠΡΙΛΙΟΥ"],
  [de, "%x %X", "01.04.2024 17:06:07"],
  [enUS, "%x %X %P", "04/01/2024 5:06:07 PM pm"],
])("a locale gives the same by its tag as by date-fns (%#)", (locale, fmt, text) => {
  expect(strftime("2024-04-01T17:06:07", { fmt, locale })).toBe(text);
  expect(strftime("2024-04-01T17:06:07", { fmt, locale: locale.code })).toBe(text);
});

test("every date-fns locale counts the hours as Intl does, and shows the seconds", () => {
  for (const locale of Object.values(locales)) {
    const { code } = locale;
    if (Intl.DateTimeFormat.supportedLocalesOf(code).length === 0) continue;
    const { hour12 } = new Intl.DateTimeFormat(code, { hour: "numeric" }).resolvedOptions();
    for (const fmt of ["%X", "%c"]) {
      const text = strftime("2024-04-01T17:06:07", { fmt, locale });
      expect(text, code).toMatch(hour12 ? /5\D06\D07/ : /17\D06\D07/);
    }
  }
});

test("a locale keeps a clock that the program gave it", () => {
  const locale = { ...locales.cy, formatLong: { ...locales.cy.formatLong, time: () => "hh.mm a" } };
  expect(strftime("2024-04-01T17:06:07", { fmt: "%X", locale })).toBe("05.06 yh");
});

test("a tag has Intl's weekdays and layouts, in the Gregorian calendar and ASCII digits", () => {
  const date = new Date("2024-11-09T17:06:07Z");
  const clock = { hour: "numeric", minute: "2-digit", second: "2-digit" };
  const judges = {
    "%A": { weekday: "long" },
    "%X": clock,
    "%x": { year: "numeric", month: "2-digit", day: "2-digit" },
    "%c": { year: "numeric", month: "short", day: "numeric", ...clock },
  };
  for (const locale of ["ar-EG", "en-GB", "fa", "fi", "fr-CA", "hu", "ja", "ko", "th", "zh-TW"]) {
    for (const [fmt, options] of Object.entries(judges)) {
      const settings = { ...options, timeZone: "UTC", calendar: "gregory", numberingSystem: "latn" };
      expect(strftime(date, { fmt, locale })).toBe(new Intl.DateTimeFormat(locale, settings).format(date));
    }
  }
});

test("a month that a date shows as a number still has its name", () => {
  expect(["ja", "cs"].map((locale) => strftime("2024-04-01", { fmt: "%b", locale }))).toEqual(["4月", "dub"]);
});

test.each(["xx", "de_DE", ""])("the tag %j is refused, where Intl would use the host's locale", (locale) => {
  expect(() => strftime(0, { locale })).toThrow(/^Expected locale to be a BCP 47 tag/);
});
