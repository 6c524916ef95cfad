export const SECONDS_A_DAY = 86_400;

/** An instant as the clocks and calendars of one zone show it: all that a directive can ask for. */
export interface Moment {
  /** Whole seconds since 1970, rounded down. */
  readonly epoch: number;
  /** Seconds east of UTC. */
  readonly offset: number;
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
  /** The zone's short name at an instant. A function, since it is slow to find and seldom wanted. */
  readonly zoneName: (epoch: number) => string;
}

/** Days from 1 January of the year 1 to that of `year`. Python calls it `_days_before_year`. */
export function daysBeforeYear(year: number): number {
  const past = year - 1;
  return past * 365 + (past >> 2) - ((past / 100) | 0) + ((past / 400) | 0);
}

const START_OF_YEAR_1 = -62_135_596_800;
const START_OF_YEAR_10000 = 253_402_300_800;

/** Whether a clock reading, in seconds since 1970, falls in the years 1 to 9999. `NaN` does not. */
export function isInCalendar(clock: number): boolean {
  return clock >= START_OF_YEAR_1 && clock < START_OF_YEAR_10000;
}

/** Splits an instant into fields, for which `epoch + offset` must be in the calendar. No `Date` is made. */
export function momentAt(
  epoch: number,
  microsecond: number,
  offset: number,
  zoneName: Moment["zoneName"],
): Moment {
  const clock = epoch + offset - START_OF_YEAR_1;
  const days = (clock / SECONDS_A_DAY) | 0;
  const time = (clock - days * SECONDS_A_DAY) | 0;

  // Dividing by the mean year of 146,097 / 400 days is right, or one short around New Year.
  let year = (((days * 400) / 146_097) | 0) + 1;
  if (days >= daysBeforeYear(year + 1)) year++;
  const yearDay = days - daysBeforeYear(year);

  // Were February 30 days long, the months would start at even steps of 367 / 12 days, rounded.
  const february = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  const evenDay = yearDay < 31 + february ? yearDay : yearDay + 30 - february;
  const month = ((12 * evenDay + 6) / 367) | 0;

  return {
    epoch,
    offset,
    year,
    month,
    day: evenDay - (((367 * month + 5) / 12) | 0) + 1,
    yearDay,
    weekday: (days + 1) % 7,
    hour: (time / 3600) | 0,
    minute: ((time / 60) | 0) % 60,
    second: time % 60,
    microsecond,
    zoneName,
  };
}
