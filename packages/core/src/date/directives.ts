import type { Field } from "./moment.js";

export interface TextPiece {
  readonly kind: "text";
  readonly text: string;
}

export interface NumberPiece {
  readonly kind: "number";
  readonly field: Field;
  readonly width: number;
  /** What fills the width. */
  readonly fill: "0" | " " | "";
}

export interface NamePiece {
  readonly kind: "name";
  readonly field: Field;
  /** One for each value of the field, from `first` up. */
  readonly names: readonly string[];
  readonly first: number;
}

/** A part of a pattern that is written, or read, in one step. */
export type Piece =
  | TextPiece
  | NumberPiece
  | NamePiece
  | { readonly kind: "epoch" }
  | { readonly kind: "offset"; readonly separator: string }
  | { readonly kind: "zone"; readonly isUpperCase: boolean };

/** What a directive such as `%F` stands for: patterns, and pieces for which there is no directive. */
export type Layout = readonly (string | Piece)[];

/** A language's words for dates. Weekdays start with Sunday. */
export interface DateLocale {
  readonly weekdays: readonly string[];
  readonly shortWeekdays: readonly string[];
  /** Within a date, many languages inflect a month: "5 января", not "5 январь". */
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
  readonly standaloneMonths: readonly string[];
  readonly shortStandaloneMonths: readonly string[];
  /** AM and PM. */
  readonly halvesOfDay: readonly string[];
  dateAndTime(): Layout;
  date(): Layout;
  time(): Layout;
  upperCase(text: string): string;
  lowerCase(text: string): string;
}

/** The words of the C locale. */
export function cLocale(): DateLocale {
  const weekdays = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
  const months =
    "January February March April May June July August September October November December".split(" ");
  const shortMonths = months.map((name) => name.slice(0, 3));
  return {
    weekdays,
    shortWeekdays: weekdays.map((name) => name.slice(0, 3)),
    months,
    shortMonths,
    standaloneMonths: months,
    shortStandaloneMonths: shortMonths,
    halvesOfDay: ["AM", "PM"],
    dateAndTime: () => ["%a %b %e %T %-Y"],
    date: () => ["%D"],
    time: () => ["%T"],
    upperCase: (text) => text.toUpperCase(),
    lowerCase: (text) => text.toLowerCase(),
  };
}

function digits(field: Field, width: number, fill: NumberPiece["fill"] = "0"): NumberPiece {
  return { kind: "number", field, width, fill };
}

function named(field: Field, names: readonly string[]): NamePiece {
  return { kind: "name", field, names, first: field === "month" ? 1 : 0 };
}

/** The directives of CPython on glibc, and `%L` and `%3f` for milliseconds, by what follows the `%` and its flags. */
export const DIRECTIVES = {
  a: (locale) => named("weekday", locale.shortWeekdays),
  A: (locale) => named("weekday", locale.weekdays),
  b: (locale) => named("month", locale.shortMonths),
  B: (locale) => named("month", locale.months),
  c: (locale) => locale.dateAndTime(),
  C: () => digits("century", 2),
  d: () => digits("day", 2),
  D: () => ["%m/%d/%y"],
  e: () => digits("day", 2, " "),
  f: () => digits("microsecond", 6),
  "3f": () => ["%L"],
  F: () => ["%Y-%m-%d"],
  g: () => digits("isoYearOfCentury", 2),
  G: () => digits("isoYear", 4),
  h: () => ["%b"],
  H: () => digits("hour", 2),
  I: () => digits("hourOfTwelve", 2),
  j: () => digits("dayOfYear", 3),
  k: () => digits("hour", 2, " "),
  l: () => digits("hourOfTwelve", 2, " "),
  L: () => digits("millisecond", 3),
  m: () => digits("month", 2),
  M: () => digits("minute", 2),
  n: () => ["\n"],
  Ob: (locale) => named("month", locale.shortStandaloneMonths),
  OB: (locale) => named("month", locale.standaloneMonths),
  p: (locale) => named("halfOfDay", locale.halvesOfDay),
  P: (locale) => named("halfOfDay", locale.halvesOfDay.map(locale.lowerCase)),
  r: () => ["%I:%M:%S %p"],
  R: () => ["%H:%M"],
  s: () => ({ kind: "epoch" }),
  S: () => digits("second", 2),
  t: () => ["\t"],
  T: () => ["%H:%M:%S"],
  u: () => digits("isoWeekday", 1),
  U: () => digits("weekFromSunday", 2),
  V: () => digits("isoWeek", 2),
  w: () => digits("weekday", 1),
  W: () => digits("weekFromMonday", 2),
  x: (locale) => locale.date(),
  X: (locale) => locale.time(),
  y: () => digits("yearOfCentury", 2),
  Y: () => digits("year", 4),
  z: () => ({ kind: "offset", separator: "" }),
  ":z": () => ({ kind: "offset", separator: ":" }),
  Z: () => ({ kind: "zone", isUpperCase: false }),
  "%": () => ({ kind: "text", text: "%" }),
} satisfies Record<string, (locale: DateLocale) => Piece | Layout>;

export type Directive = keyof typeof DIRECTIVES;
