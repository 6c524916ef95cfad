// The Gregorian calendar, in days since 1970. Months count from 0, and weekdays from 0 for Sunday, as in `Date`.

export const SECONDS_A_DAY = 86_400;

/** Days from 1 January of the year 1 to that of 1970. */
const DAYS_BEFORE_1970 = 719_162;

export const DAYS_IN_400_YEARS = 146_097;

export const START_OF_YEAR_1 = -62_135_596_800;
const START_OF_YEAR_10000 = 253_402_300_800;

/** Whether a clock reading, in seconds since 1970, falls in the years 1 to 9999. `NaN` does not. */
export function isInCalendar(clock: number): boolean {
  return clock >= START_OF_YEAR_1 && clock < START_OF_YEAR_10000;
}

/** Days from 1 January of the year 1 to that of `year`. Python calls it `_days_before_year`. */
export function daysBeforeYear(year: number): number {
  // Counting from one cycle earlier lets the quick division, which rounds toward zero, serve for the year 0 too.
  const past = year + 399;
  const centuries = (past / 100) | 0;
  return past * 365 + (past >> 2) - centuries + (centuries >> 2) - DAYS_IN_400_YEARS;
}

export function daysInFebruary(year: number): number {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Were February 30 days long, the months would start at even steps of 367 / 12 days, rounded. */
export function daysBeforeMonth(month: number, february: number): number {
  return (((367 * month + 5) / 12) | 0) - (month > 1 ? 30 - february : 0);
}

/** The day of a date, or `NaN` if there is no such date. */
export function dayOfDate(year: number, month: number, day: number): number {
  const february = daysInFebruary(year);
  const yearDay = daysBeforeMonth(month, february) + day;
  const exists = month >= 0 && day > 0 && yearDay <= daysBeforeMonth(month + 1, february);
  return exists ? dayOfYear(year, yearDay) : NaN;
}

/** The day that is number `yearDay` in its year, from 1, or `NaN` if there is none. */
export function dayOfYear(year: number, yearDay: number): number {
  const exists = yearDay > 0 && yearDay <= 337 + daysInFebruary(year);
  return exists ? daysBeforeYear(year) - DAYS_BEFORE_1970 + yearDay - 1 : NaN;
}

/** The day of an ISO 8601 week date, whose weekdays run from 1 for Monday to 7, or `NaN` if there is none. */
export function dayOfIsoWeek(year: number, week: number, weekday: number): number {
  // A week belongs to the year that holds its Thursday.
  const firstThursday = ((11 - weekdayOf(dayOfYear(year, 1))) % 7) + 1;
  const thursday = dayOfYear(year, firstThursday + 7 * (week - 1));
  return weekday >= 1 && weekday <= 7 ? thursday + weekday - 4 : NaN;
}

export function weekdayOf(day: number): number {
  return ((day % 7) + 11) % 7;
}

/** What a reader of dates needs of the calendar. A day that does not exist is `NaN`. */
export const calendar = { includes: isInCalendar, dayOfDate, dayOfYear, dayOfIsoWeek, weekdayOf } as const;
