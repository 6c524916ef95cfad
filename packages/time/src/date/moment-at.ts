import { daysBeforeYear, type Moment, SECONDS_A_DAY, START_OF_YEAR_1 } from "@fmt/core/internal";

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
