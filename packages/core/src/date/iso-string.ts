import { describe } from "../input/describe.js";
import { dayOfDate, dayOfIsoWeek, dayOfYear, SECONDS_A_DAY } from "./calendar.js";
import { parseOffset } from "./offset.js";

/** What a value says of a point in time. */
export interface Reading {
  /** Whole seconds since 1970, rounded down. Far from 1970, one number could not hold the microseconds too. */
  readonly seconds: number;
  readonly microsecond: number;
  /** Whether `seconds` are what a local clock reads, so that it takes a zone to make them an instant. */
  readonly isLocal: boolean;
  /** The offset that a string states, in seconds east of UTC. `Z` says nothing of the local clock, so it is none. */
  readonly offset: number | undefined;
  /** The zone that the value carries: an IANA name, or an offset as text. */
  readonly timeZone: string | undefined;
}

/** A date, then a time with its fraction and offset, then a zone and other notes in brackets, as RFC 9557 has them. */
const PARTS =
  /^([^T [\]]+)(?:[T ](\d\d(?::\d\d){0,2}|\d{4}|\d{6})(?:(?<=:\d\d:\d\d|\d{6})[.,](\d+))?(?: ?([Z+-][\w:]*))?)?(?:\[!?([^=[\]]+)\])?(?:\[!?u-ca=[\w-]+\])?$/i;

/** A year, then a month and a day, a week and a weekday, or a day of the year. */
const DAY = /^(\d{4}|[+-]\d{6})(-?)(?:(\d\d)\2(\d\d)|W(\d\d)\2(\d)|(\d{3}))$/i;
const YEAR_MONTH_OR_WEEK = /^(\d{4}|[+-]\d{6})(?:-(\d\d)|-?W(\d\d))?$/i;

/** Reads ISO 8601, or gives `undefined` for text in another form. A date or time that does not exist is an error. */
export function readIsoString(text: string, name: string): Reading | undefined {
  const [, date = "", time, fraction = "", offsetText, bracketed] = PARTS.exec(text) ?? [];
  const day = wholeDate(date) ?? (time === undefined ? startOfPeriod(date) : undefined);
  if (day === undefined) return undefined;
  const impossible = (part: string): RangeError =>
    new RangeError(`Cannot read ${describe(text)} as ${name}: there is no such ${part}`);
  if (Number.isNaN(day)) throw impossible(/W53(?:-?[1-7])?$/i.test(date) ? "week" : "date");

  const [hour = 0, minute = 0, second = 0] = time?.match(/\d\d/g)?.map(Number) ?? [];
  const microsecond = Number(fraction.slice(0, 6).padEnd(6, "0"));
  const sinceMidnight = hour * 3600 + minute * 60 + second;
  if (minute > 59 || second > 59 || sinceMidnight + microsecond / 1e6 > SECONDS_A_DAY) {
    throw impossible("time of day");
  }

  const isUtc = offsetText?.toUpperCase() === "Z";
  const offset = parseOffset(offsetText ?? "");
  if (offsetText !== undefined && offset === undefined && !isUtc) throw impossible("offset");
  return {
    seconds: day * SECONDS_A_DAY + sinceMidnight - (offset ?? 0),
    microsecond,
    isLocal: offsetText === undefined,
    offset,
    timeZone: bracketed ?? (isUtc ? "UTC" : offsetText),
  };
}

function wholeDate(date: string): number | undefined {
  const [, year, , month, day, week, weekday, yearDay] = DAY.exec(date) ?? [];
  if (year === undefined) return undefined;
  if (month !== undefined) return dayOfDate(Number(year), Number(month) - 1, Number(day));
  if (week !== undefined) return dayOfIsoWeek(Number(year), Number(week), Number(weekday));
  return dayOfYear(Number(year), Number(yearDay));
}

function startOfPeriod(date: string): number | undefined {
  const [, year, month = 1, week] = YEAR_MONTH_OR_WEEK.exec(date) ?? [];
  if (year === undefined) return undefined;
  return week === undefined
    ? dayOfDate(Number(year), Number(month) - 1, 1)
    : dayOfIsoWeek(Number(year), Number(week), 1);
}
