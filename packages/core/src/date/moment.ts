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

export const START_OF_YEAR_1 = -62_135_596_800;
const START_OF_YEAR_10000 = 253_402_300_800;

/** Whether a clock reading, in seconds since 1970, falls in the years 1 to 9999. `NaN` does not. */
export function isInCalendar(clock: number): boolean {
  return clock >= START_OF_YEAR_1 && clock < START_OF_YEAR_10000;
}
