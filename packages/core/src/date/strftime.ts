import { errorAt, type Place } from "../format-error.js";
import { daysBeforeYear, type Moment } from "./moment.js";

/** Writes a moment, or one part of it. */
export type DateWriter = (moment: Moment) => string;

/** A number, with the width that it is padded to and the flag that it has by default. */
type Count = readonly [read: (moment: Moment) => number, width: number, flag?: "_"];

/** Directives by letter. A string stands for another pattern. */
export type Directives = Readonly<Record<string, Count | DateWriter | string>>;

const WEEKDAYS = /* @__PURE__ */ "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  /* @__PURE__ */ "January February March April May June July August September October November December".split(
    " ",
  );
const SHORT_WEEKDAYS = /* @__PURE__ */ WEEKDAYS.map((name) => name.slice(0, 3));
const SHORT_MONTHS = /* @__PURE__ */ MONTHS.map((name) => name.slice(0, 3));

/** The directives of CPython on glibc, in the C locale. */
export const C_DIRECTIVES: Directives = {
  a: (at) => SHORT_WEEKDAYS[at.weekday] as string,
  A: (at) => WEEKDAYS[at.weekday] as string,
  b: (at) => SHORT_MONTHS[at.month] as string,
  B: (at) => MONTHS[at.month] as string,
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

const DIRECTIVE = /%([-_0^]*)(:z|.?)/gsu;

/**
 * Parses a strftime pattern into a function that writes it. An error points at `place`,
 * or at the directive where the pattern is not part of a template.
 */
export function compileStrftime(pattern: string, directives: Directives, place?: Place): DateWriter {
  const writers: DateWriter[] = [];
  const literals: string[] = [];
  let end = 0;
  for (const { 0: text, 1: flags = "", 2: letter = "", index: start } of pattern.matchAll(DIRECTIVE)) {
    literals.push(pattern.slice(end, start));
    end = start + text.length;
    const directive = directives[letter];
    if (directive === undefined) {
      const rule = "expected a strftime directive such as %Y, or %% for a percent sign";
      throw errorAt(place ?? { template: pattern, start, end }, "INVALID_SPEC", `Cannot use "${text}"`, rule);
    }
    if (typeof directive === "object") {
      writers.push(countWriter(directive, flags));
    } else {
      const write = typeof directive === "string" ? compileStrftime(directive, directives) : directive;
      // In glibc, %P is lower case whatever the flags say.
      writers.push(flags.includes("^") && letter !== "P" ? (at) => write(at).toUpperCase() : write);
    }
  }
  const tail = pattern.slice(end);

  return (moment) => {
    let text = "";
    for (let index = 0; index < writers.length; index++) {
      text += literals[index] + (writers[index] as DateWriter)(moment);
    }
    return text + tail;
  };
}

function countWriter([read, width, usualFlag]: Count, flags: string): DateWriter {
  const flag = flags.replaceAll("^", "").at(-1) ?? usualFlag;
  const fill = flag === "-" ? "" : flag === "_" ? " " : "0";
  return (at) => String(read(at)).padStart(width, fill);
}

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
