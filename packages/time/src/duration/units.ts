import type { FormatDistanceToken } from "date-fns/locale";

/** A unit that durations are written and read in. */
export interface Unit {
  readonly name: string;
  readonly seconds: number;
  /** The spellings that `parseDuration` reads. */
  readonly spellings: RegExp;
  /** What a date-fns locale calls it. */
  readonly token: FormatDistanceToken;
  /** "1 hour", "2 hours" and so on below 60, each made on first use: joining is most of the work. */
  readonly phrases: string[];
}

export const SECOND: Unit = {
  name: "second",
  seconds: 1,
  spellings: /^(s|secs?|seconds?)$/,
  token: "xSeconds",
  phrases: [],
};

/** From the largest down. A year is 365 days. */
export const UNITS: readonly Unit[] = [
  { name: "year", seconds: 31_536_000, spellings: /^(y|yrs?|years?)$/, token: "xYears", phrases: [] },
  { name: "week", seconds: 604_800, spellings: /^(w|wks?|weeks?)$/, token: "xWeeks", phrases: [] },
  { name: "day", seconds: 86_400, spellings: /^(d|days?)$/, token: "xDays", phrases: [] },
  { name: "hour", seconds: 3600, spellings: /^(h|hrs?|hours?)$/, token: "xHours", phrases: [] },
  { name: "minute", seconds: 60, spellings: /^(m|mins?|minutes?)$/, token: "xMinutes", phrases: [] },
  SECOND,
];
