import { TZDate } from "@date-fns/tz";
import { format } from "date-fns/format";
import * as locales from "date-fns/locale";
import { expect, test } from "vitest";
import { strftime } from "./strftime.js";

const { de, enUS, ru } = locales;

test("every date-fns locale has the names and layouts that date-fns gives it", () => {
  const fmt = "%a|%A|%b|%B|%h|%p|%c|%x|%X";
  const layouts = ["EEE", "EEEE", "MMM", "MMMM", "MMM", "a", "PPpp", "P", "pp"];
  for (const locale of Object.values(locales)) {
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

test.each(["de", null, {}])("the locale %o is a TypeError that says where locales come from", (locale) => {
  expect(() => strftime(0, { locale })).toThrow(TypeError);
  expect(() => strftime(0, { locale })).toThrow("date-fns/locale/de");
});
