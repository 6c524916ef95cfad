import { calendar, errorAt } from "@fmt/core/kit";
import type { Sources } from "./fields.js";
import { errorIn, type Match, valueOr } from "./found.js";

/** Python's year for a date that has none. */
const USUAL_YEAR = 1900;

/** Gives the day since 1970: by the day of the year, else by a week and a weekday, else by the month and its day. */
export function dayResolver(sources: Sources, pattern: string): (match: Match) => number {
  const { month, day, dayOfYear, weekday, isoWeekday, weekFromSunday, weekFromMonday, isoWeek, century } =
    sources;
  const yearOf = yearResolver(sources.year, sources.yearOfCentury, century);
  const hasYear = (sources.year ?? sources.yearOfCentury) !== undefined;
  const hasIsoYear = (sources.isoYear ?? sources.isoYearOfCentury) !== undefined;
  const weekdayStep = weekday ?? isoWeekday;
  const week = weekdayStep === undefined ? undefined : (weekFromSunday ?? weekFromMonday);
  const hasWholeDate =
    hasYear && (dayOfYear ?? week ?? (month === undefined ? undefined : day)) !== undefined;

  if (!hasWholeDate && (hasIsoYear || isoWeek !== undefined)) {
    if (!hasIsoYear || isoWeek === undefined || weekdayStep === undefined) {
      const place = { template: pattern, start: 0, end: pattern.length };
      throw errorAt(
        place,
        "INVALID_SPEC",
        "Cannot read an ISO week date",
        "expected all of %G, %V and a weekday",
      );
    }
    const isoYearOf = yearResolver(sources.isoYear, sources.isoYearOfCentury, century);
    return (match) => {
      const [year, number] = [isoYearOf(match), valueOr(1, match, isoWeek)];
      const found = calendar.dayOfIsoWeek(year, number, valueOr(1, match, weekdayStep) || 7);
      if (Number.isNaN(found)) throw errorIn(match, isoWeek, `${year} has no week ${number}`);
      return found;
    };
  }
  if (dayOfYear !== undefined) {
    return (match) => {
      const found = calendar.dayOfYear(yearOf(match), valueOr(1, match, dayOfYear));
      if (Number.isNaN(found)) throw errorIn(match, dayOfYear, `${yearOf(match)} has only 365 days`);
      return found;
    };
  }
  if (week !== undefined) {
    const firstWeekday = weekFromSunday === undefined ? 1 : 0;
    return (match) =>
      dayOfWeek(yearOf(match), valueOr(0, match, week), valueOr(0, match, weekdayStep), firstWeekday);
  }
  return (match) => {
    const year = yearOf(match);
    const found = calendar.dayOfDate(year, valueOr(1, match, month) - 1, valueOr(1, match, day));
    if (!Number.isNaN(found)) return found;
    const inYear = hasYear ? year : `${year}, the year of a date that has none,`;
    throw errorIn(
      match,
      day,
      `month ${valueOr(1, match, month)} of ${inYear} has no day ${valueOr(1, match, day)}`,
    );
  };
}

function yearResolver(whole?: number, ofCentury?: number, century?: number): (match: Match) => number {
  if (whole !== undefined || (ofCentury ?? century) === undefined)
    return (match) => valueOr(USUAL_YEAR, match, whole);
  return (match) => {
    const year = valueOr(0, match, ofCentury);
    // POSIX puts a year of two digits in 1969 to 2068.
    return 100 * valueOr(year < 69 ? 20 : 19, match, century) + year;
  };
}

/** Week 1 starts on the year's first `firstWeekday`. As in Python, the first and last weeks reach into other years. */
function dayOfWeek(year: number, week: number, weekday: number, firstWeekday: number): number {
  const newYear = calendar.dayOfYear(year, 1);
  const intoWeek = (day: number): number => (day + 7 - firstWeekday) % 7;
  const daysMissed = intoWeek(calendar.weekdayOf(newYear));
  const start = week === 0 ? -daysMissed : ((7 - daysMissed) % 7) + 7 * (week - 1);
  return newYear + start + intoWeek(weekday);
}
