import { describe } from "@fmt/core/kit";
import type { Day, Month } from "date-fns";
import { casesOf, type DateWords, type Layout, type Piece, times } from "./date-words.js";
import { intlClock } from "./intl-words.js";
import { type DateFnsLocale, isKnownToIntl } from "./locale.js";

/** The tokens of a date-fns layout, as directives. */
const TOKENS: Readonly<Record<string, string>> = {
  y: "%-Y",
  yy: "%y",
  yyyy: "%Y",
  M: "%-m",
  MM: "%m",
  MMM: "%b",
  MMMM: "%B",
  d: "%-d",
  dd: "%d",
  EEE: "%a",
  EEEE: "%A",
  H: "%-H",
  HH: "%H",
  h: "%-I",
  hh: "%I",
  mm: "%M",
  ss: "%S",
  a: "%p",
};

const TOKEN = /\{\{time\}\}|do|([a-zA-Z])\1*|''|'((?:[^']|'')*)'|[^a-zA-Z'{]+|./gs;

/**
 * The layouts in which date-fns has twelve hours for a locale that counts 24, or the reverse, or has no seconds.
 * A locale that a program has given another layout keeps it.
 */
const WRONG_CLOCKS: Readonly<Record<string, string>> = {
  ar: "HH:mm:ss",
  "ar-MA": "h:mm:ss a",
  "ar-TN": "HH:mm:ss",
  cy: "h:mm:ss a",
  "fa-IR": "h:mm:ss a",
  gd: "h:mm:ss a",
  id: "HH.mm",
  ka: "h:mm:ss a",
  ko: "HH:mm:ss",
  ms: "HH.mm",
  ug: "h:mm:ss a",
  uz: "h:mm:ss",
  "zh-CN": "a h:mm:ss",
};

/** A date-fns locale's names, and its layouts `PPpp`, `P` and `pp`. */
export function dateFnsWords(locale: DateFnsLocale): DateWords {
  const { code, localize, formatLong } = locale;
  type Width = "abbreviated" | "wide";
  const weekdays = (width: Width): string[] =>
    times(7, (day) => localize.day(day as Day, { width, context: "standalone" }).trim());
  const months = (width: Width, context: "formatting" | "standalone"): string[] =>
    times(12, (month) => localize.month(month as Month, { width, context }));
  const medium = { width: "medium" } as const;
  return {
    weekdays: weekdays("wide"),
    shortWeekdays: weekdays("abbreviated"),
    months: months("wide", "formatting"),
    shortMonths: months("abbreviated", "formatting"),
    standaloneMonths: months("wide", "standalone"),
    shortStandaloneMonths: months("abbreviated", "standalone"),
    halvesOfDay: (["am", "pm"] as const).map((half) =>
      localize.dayPeriod(half, { width: "abbreviated", context: "formatting" }),
    ),
    dateAndTime: () =>
      layoutOf(formatLong.dateTime(medium).replace("{{date}}", formatLong.date(medium)), locale),
    date: () => layoutOf(formatLong.date({ width: "short" }), locale),
    time: () => clockOf(locale),
    ...casesOf(isKnownToIntl(code) ? code : "en"),
  };
}

function clockOf(locale: DateFnsLocale): Layout {
  const { code, formatLong } = locale;
  const layout = formatLong.time({ width: "medium" });
  const isWrong = WRONG_CLOCKS[code] === layout && isKnownToIntl(code);
  return isWrong ? intlClock(code) : layoutOf(layout, locale);
}

/** Translates a layout such as `dd.MM.y`. Running it through date-fns' `format` would load dozens of modules. */
function layoutOf(layout: string, locale: DateFnsLocale): Layout {
  return [...layout.matchAll(TOKEN)].map(([token, letter, quoted]): string | Piece => {
    if (token === "{{time}}") return "%X";
    if (token === "do") {
      const names = times(31, (index) => locale.localize.ordinalNumber(index + 1, { unit: "date" }));
      return { kind: "name", field: "day", first: 1, names };
    }
    if (letter === undefined) return { kind: "text", text: (quoted ?? token).replaceAll("''", "'") };
    const directive = TOKENS[token];
    if (directive !== undefined) return directive;
    throw new RangeError(`Cannot use the locale's layout ${describe(layout)}: no directive matches ${token}`);
  });
}
