import type { NamedUnit } from "../locale/unit-words.js";

/** A unit that durations are written and read in. */
export interface Unit extends NamedUnit {
  readonly seconds: number;
  /** The spellings that `parseDuration` reads. */
  readonly spellings: RegExp;
}

/** From the largest down. A year is 365 days. */
export const UNITS: readonly Unit[] = [
  { name: "year", seconds: 31_536_000, spellings: /^(y|yrs?|years?)$/, token: "xYears" },
  { name: "week", seconds: 604_800, spellings: /^(w|wks?|weeks?)$/, token: "xWeeks" },
  { name: "day", seconds: 86_400, spellings: /^(d|days?)$/, token: "xDays" },
  { name: "hour", seconds: 3600, spellings: /^(h|hrs?|hours?)$/, token: "xHours" },
  { name: "minute", seconds: 60, spellings: /^(m|mins?|minutes?)$/, token: "xMinutes" },
  { name: "second", seconds: 1, spellings: /^(s|secs?|seconds?)$/, token: "xSeconds" },
];
