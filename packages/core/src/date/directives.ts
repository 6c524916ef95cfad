import { daysBeforeYear, type Moment } from "./moment.js";

/** Writes a moment, or one part of it. */
export type DateWriter = (moment: Moment) => string;

/** A number read from a moment, and its spelling: a name, or a width and the flag that pads to it by default. */
export type Field = readonly [
  read: (moment: Moment) => number,
  spelling: number | ((value: number) => string),
  flag?: "_",
];

/** Directives by letter. A string stands for another pattern. */
export type Directives = Readonly<Record<string, Field | DateWriter | string>>;

const WEEKDAYS = /* @__PURE__ */ "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  /* @__PURE__ */ "January February March April May June July August September October November December".split(
    " ",
  );

function nameIn(names: readonly string[], index: number, length?: number): string {
  return (names[index] as string).slice(0, length);
}

/** The directives of CPython on glibc, in the C locale. */
export const C_DIRECTIVES: Directives = {
  a: [(at) => at.weekday, (weekday) => nameIn(WEEKDAYS, weekday, 3)],
  A: [(at) => at.weekday, (weekday) => nameIn(WEEKDAYS, weekday)],
  b: [(at) => at.month, (month) => nameIn(MONTHS, month, 3)],
  B: [(at) => at.month, (month) => nameIn(MONTHS, month)],
  c: "%a %b %e %T %-Y",
  C: [(at) => Math.floor(at.year / 100), 2],
  d: [(at) => at.day, 2],
  D: "%m/%d/%y",
  e: [(at) => at.day, 2, "_"],
  f: (at) => String(at.microsecond).padStart(6, "0"),
  F: "%Y-%m-%d",
  g: [(at) => isoWeek(at).year % 100, 2],
  G: [(at) => isoWeek(at).year, 4],
  h: "%b",
  H: [(at) => at.hour, 2],
  I: [(at) => at.hour % 12 || 12, 2],
  j: [(at) => at.yearDay + 1, 3],
  k: [(at) => at.hour, 2, "_"],
  l: [(at) => at.hour % 12 || 12, 2, "_"],
  m: [(at) => at.month + 1, 2],
  M: [(at) => at.minute, 2],
  n: "\n",
  p: (at) => (at.hour < 12 ? "AM" : "PM"),
  P: (at) => (at.hour < 12 ? "am" : "pm"),
  r: "%I:%M:%S %p",
  R: "%H:%M",
  s: (at) => String(at.epoch),
  S: [(at) => at.second, 2],
  t: "\t",
  T: "%H:%M:%S",
  u: [(at) => at.weekday || 7, 1],
  U: [(at) => Math.floor((at.yearDay + 7 - at.weekday) / 7), 2],
  V: [(at) => isoWeek(at).week, 2],
  w: [(at) => at.weekday, 1],
  W: [(at) => Math.floor((at.yearDay + 8 - (at.weekday || 7)) / 7), 2],
  x: "%D",
  X: "%T",
  y: [(at) => at.year % 100, 2],
  Y: [(at) => at.year, 4],
  z: (at) => offsetText(at.offset, ""),
  ":z": (at) => offsetText(at.offset, ":"),
  Z: (at) => at.zoneName(at.epoch),
  "%": () => "%",
};

/** A week belongs to the year that holds its Thursday. */
function isoWeek({ year, yearDay, weekday }: Moment): { year: number; week: number } {
  const thursday = daysBeforeYear(year) + yearDay + 4 - (weekday || 7);
  if (thursday < daysBeforeYear(year)) year--;
  else if (thursday >= daysBeforeYear(year + 1)) year++;
  return { year, week: Math.floor((thursday - daysBeforeYear(year)) / 7) + 1 };
}

/** `+0530`, with seconds where the offset has them, as many did before standard time. */
export function offsetText(offset: number, separator: string): string {
  const size = Math.abs(offset);
  const parts = [size / 3600, (size / 60) % 60, size % 60].slice(0, size % 60 ? 3 : 2);
  const digits = parts.map((part) => String(Math.floor(part)).padStart(2, "0"));
  return (offset < 0 ? "-" : "+") + digits.join(separator);
}
