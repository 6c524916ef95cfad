import { C_DIRECTIVES, type DateWriter, type Directives, describe } from "@fmt/core/internal";
import type { Day, Locale, Month } from "date-fns";
import { compilePattern } from "./compile-pattern.js";

/** The tokens of a date-fns layout, as directives. `%o`, the ordinal day, exists only for them. */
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
  do: "%o",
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

const TOKEN = /do|([a-zA-Z])\1*|''|'((?:[^']|'')*)'|%/g;

/** The C locale's directives, with a date-fns locale's names and its layouts for `%c`, `%x` and `%X`. */
export function localeDirectives({ localize, formatLong }: Locale): Directives {
  // Within a date, many languages inflect a name: "5 января", not "5 январь". glibc does the same.
  const short = { width: "abbreviated", context: "formatting" } as const;
  const long = { width: "wide", context: "formatting" } as const;
  const period: DateWriter = (at) => localize.dayPeriod(at.hour < 12 ? "am" : "pm", short);
  const names: Directives = {
    ...C_DIRECTIVES,
    a: [(at) => at.weekday, (weekday) => localize.day(weekday as Day, short)],
    A: [(at) => at.weekday, (weekday) => localize.day(weekday as Day, long)],
    b: [(at) => at.month, (month) => localize.month(month as Month, short)],
    B: [(at) => at.month, (month) => localize.month(month as Month, long)],
    p: period,
    P: (at) => period(at).toLowerCase(),
  };
  const ordinalDay: DateWriter = (at) => localize.ordinalNumber(at.day, { unit: "date" });

  // Each layout waits for its first use, so that a token we lack costs a custom locale only that one.
  function layoutWriter(layout: string): DateWriter {
    let write: DateWriter | undefined;
    return (at) => {
      write ??= compilePattern(toPattern(layout), { ...names, o: ordinalDay });
      return write(at);
    };
  }

  const time = formatLong.time({ width: "medium" });
  const dateAndTime = formatLong
    .dateTime({ width: "medium" })
    .replace("{{date}}", formatLong.date({ width: "medium" }))
    .replace("{{time}}", time);
  return {
    ...names,
    c: layoutWriter(dateAndTime),
    x: layoutWriter(formatLong.date({ width: "short" })),
    X: layoutWriter(time),
  };
}

/** Translates a layout such as `dd.MM.y`. Running it through date-fns' `format` would load dozens of modules. */
function toPattern(layout: string): string {
  return layout.replace(TOKEN, (token, _letter, quoted?: string) => {
    if (token === "%") return "%%";
    if (token === "''") return "'";
    if (quoted !== undefined) return quoted.replaceAll("''", "'").replaceAll("%", "%%");
    const directive = TOKENS[token];
    if (directive !== undefined) return directive;
    throw new RangeError(`Cannot use the locale's layout ${describe(layout)}: no directive matches ${token}`);
  });
}
