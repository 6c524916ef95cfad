import {
  DAYS_IN_400_YEARS,
  daysBeforeMonth,
  daysBeforeYear,
  daysInFebruary,
  SECONDS_A_DAY,
  START_OF_YEAR_1,
} from "./calendar.js";

/** An instant as the clocks and calendars of one zone show it. */
export interface Moment {
  readonly year: number;
  /** From 0, for January. */
  readonly month: number;
  readonly day: number;
  /** From 0, for 1 January. */
  readonly yearDay: number;
  /** From 0, for Sunday. */
  readonly weekday: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
}

/** A number that a directive shows, as digits or as a name. */
export type Field =
  | "year"
  | "century"
  | "yearOfCentury"
  | "month"
  | "day"
  | "dayOfYear"
  | "weekday"
  | "isoWeekday"
  | "weekFromSunday"
  | "weekFromMonday"
  | "isoWeek"
  | "isoYear"
  | "isoYearOfCentury"
  | "hour"
  | "hourOfTwelve"
  | "halfOfDay"
  | "minute"
  | "second"
  | "millisecond"
  | "microsecond";

/** Splits a clock reading, in whole seconds since 1970, which must be in the calendar. No `Date` is made. */
export function momentAt(clock: number, microsecond: number): Moment {
  const sinceYear1 = clock - START_OF_YEAR_1;
  const days = (sinceYear1 / SECONDS_A_DAY) | 0;
  const time = (sinceYear1 - days * SECONDS_A_DAY) | 0;

  // Dividing by the mean year is right, or one short around New Year.
  let year = (((days * 400) / DAYS_IN_400_YEARS) | 0) + 1;
  if (days >= daysBeforeYear(year + 1)) year++;
  const yearDay = days - daysBeforeYear(year);

  // This undoes `daysBeforeMonth`.
  const february = daysInFebruary(year);
  const evenDay = yearDay < 31 + february ? yearDay : yearDay + 30 - february;
  const month = ((12 * evenDay + 6) / 367) | 0;

  return {
    year,
    month,
    day: yearDay - daysBeforeMonth(month, february) + 1,
    yearDay,
    weekday: (days + 1) % 7,
    hour: (time / 3600) | 0,
    minute: ((time / 60) | 0) % 60,
    second: time % 60,
    microsecond,
  };
}

/** A field's value, as its digits show it: January is 1. The cases that most patterns need come first. */
// biome-ignore format: it reads best as a table
export function fieldOf(at: Moment, field: Field): number {
  switch (field) {
    case "year": return at.year;
    case "month": return at.month + 1;
    case "day": return at.day;
    case "hour": return at.hour;
    case "minute": return at.minute;
    case "second": return at.second;
    case "weekday": return at.weekday;
    case "millisecond": return (at.microsecond / 1000) | 0;
    case "microsecond": return at.microsecond;
    case "hourOfTwelve": return at.hour % 12 || 12;
    case "halfOfDay": return at.hour < 12 ? 0 : 1;
    case "yearOfCentury": return at.year % 100;
    case "century": return (at.year / 100) | 0;
    case "dayOfYear": return at.yearDay + 1;
    case "isoWeekday": return at.weekday || 7;
    case "weekFromSunday": return ((at.yearDay + 7 - at.weekday) / 7) | 0;
    case "weekFromMonday": return ((at.yearDay + 8 - (at.weekday || 7)) / 7) | 0;
    case "isoWeek": return isoWeek(at).week;
    case "isoYear": return isoWeek(at).year;
    case "isoYearOfCentury": return isoWeek(at).year % 100;
  }
}

/** A week belongs to the year that holds its Thursday. */
function isoWeek({ year, yearDay, weekday }: Moment): { year: number; week: number } {
  const thursday = daysBeforeYear(year) + yearDay + 4 - (weekday || 7);
  if (thursday < daysBeforeYear(year)) year--;
  else if (thursday >= daysBeforeYear(year + 1)) year++;
  return { year, week: Math.floor((thursday - daysBeforeYear(year)) / 7) + 1 };
}
