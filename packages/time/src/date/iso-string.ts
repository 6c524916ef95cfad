import { describe, expected } from "@fmt/core/internal";
import { parseISO } from "date-fns/parseISO";
import { parseOffset } from "./zone.js";

/** What an ISO 8601 string says. */
export interface IsoReading {
  /** The date and time as written, in whole seconds since the same clock read 1970. */
  readonly clock: number;
  readonly microsecond: number;
  /** Seconds east of UTC, if the string has an offset. */
  readonly offset: number | undefined;
}

// `parseISO` reads much that is not ISO 8601, and takes an offset that it cannot read for UTC.
// So the spelling is checked here, and it is left with the calendar.
const YEAR_MONTH_OR_WEEK = /^(?:\d{4}|[+-]\d{6})(?:-\d\d|-?W\d\d)?$/;
const DAY = /^(?:\d{4}|[+-]\d{6})(-?)(?:\d\d\1\d\d|W\d\d\1\d|\d{3})$/;
const PARTS =
  /^([^T ]+)(?:[T ](\d\d(?::\d\d){0,2}|\d{4}|\d{6})(?:(?<=:\d\d:\d\d|\d{6})[.,](\d+))?(?: ?([Z+-][\w:]*))?)?$/;

export function readIsoString(text: string, name: string): IsoReading {
  const [, date = "", time, fraction = "", offsetText] = PARTS.exec(text.toUpperCase()) ?? [];
  if (!DAY.test(date) && !(time === undefined && YEAR_MONTH_OR_WEEK.test(date))) {
    throw new RangeError(expected(name, 'in ISO 8601, such as "2024-02-29" or "2024-02-29T08:05:00Z"', text));
  }
  const impossible = (part: string): RangeError =>
    new RangeError(`Cannot read ${describe(text)} as ${name}: there is no such ${part}`);

  const clock = utcSeconds(date, time);
  const microsecond = Number(fraction.slice(0, 6).padEnd(6, "0"));
  if (Number.isNaN(clock)) throw impossible(Number.isNaN(utcSeconds(date)) ? "date" : "time of day");
  if (time?.startsWith("24") && microsecond > 0) throw impossible("time of day");
  if (date.includes("W53") && !hasWeek53(date)) throw impossible("week");

  const offset = offsetText === undefined ? undefined : parseOffset(offsetText);
  if (offsetText !== undefined && offset === undefined) throw impossible("offset");
  return { clock, microsecond, offset };
}

/** The `Z` keeps the host's zone out of it. */
function utcSeconds(date: string, time = "00"): number {
  return parseISO(`${date}T${time}Z`).getTime() / 1000;
}

/** `parseISO` grants every year a 53rd week. In most, that is the first week of the next year. */
function hasWeek53(date: string): boolean {
  const year = date.replace(/-?W.*/, "");
  return parseISO(`${year}-W53-4T00Z`).getUTCFullYear() === Number(year);
}
