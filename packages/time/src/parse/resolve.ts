import { calendar, describe, errorAt } from "@fmt/core/kit";
import { epochOfClock, SECONDS_A_DAY, UTC, type Zone } from "../zone/zone.js";
import type { Field } from "./fields.js";
import { cannotRead, type Match } from "./match.js";
import type { Step } from "./steps.js";

/** Gives the milliseconds since 1970 that a match stands for. */
export type Resolver = (match: Match, zone: Zone) => number;

/** For each field of a pattern, the first step that reads it. */
type Sources = Partial<Record<Field, number>>;

/** Python's year for a date that has none. */
const USUAL_YEAR = 1900;

/** Works out once how a pattern's fields make an instant. Where they say the same thing twice, Python's choice wins. */
export function resolverOf(pattern: string, steps: readonly Step[]): Resolver {
  const sources: Sources = {};
  const repeats: { first: number; again: number }[] = [];
  steps.forEach(({ field }, index) => {
    if (field === undefined) return;
    const first = sources[field];
    if (first === undefined) sources[field] = index;
    else repeats.push({ first, again: index });
  });
  const epochOf = epochResolver(sources, pattern);
  const { microsecond, millisecond } = sources;
  return (match, zone) => {
    for (const { first, again } of repeats) {
      if (valueOr(0, match, first) !== valueOr(0, match, again)) {
        throw errorIn(
          match,
          again,
          `${textOf(match, again)} disagrees with ${textOf(match, first)} before it`,
        );
      }
    }
    const fraction =
      microsecond === undefined ? valueOr(0, match, millisecond) : valueOr(0, match, microsecond) / 1000;
    return epochOf(match, zone) * 1000 + Math.floor(fraction);
  };
}

function valueOr(usual: number, match: Match, step: number | undefined): number {
  if (step === undefined) return usual;
  const value = match.values[step] as number;
  if (Number.isNaN(value))
    throw errorIn(match, step, `${textOf(match, step)} has two meanings in this locale`);
  return value;
}

function textOf({ text, starts }: Match, step: number): string {
  return describe(text.slice(starts[step], starts[step + 1]));
}

function errorIn({ text, starts }: Match, step: number | undefined, cause: string): RangeError {
  return cannotRead(text, starts[step ?? 0] as number, cause);
}

function epochResolver(sources: Sources, pattern: string): Resolver {
  const { epoch, hour, hourOfTwelve, halfOfDay, minute, second, offset, zoneName } = sources;
  if (epoch !== undefined) {
    return (match) => {
      const seconds = valueOr(0, match, epoch);
      if (calendar.includes(seconds)) return seconds;
      throw errorIn(match, epoch, "expected seconds in the years 1 to 9999");
    };
  }
  const dayOf = dayResolver(sources, pattern);
  const hourOf = (match: Match): number =>
    hour !== undefined || hourOfTwelve === undefined
      ? valueOr(0, match, hour)
      : (valueOr(0, match, hourOfTwelve) % 12) + 12 * valueOr(0, match, halfOfDay);
  return (match, zone) => {
    const time = hourOf(match) * 3600 + valueOr(0, match, minute) * 60 + valueOr(0, match, second);
    const clock = dayOf(match) * SECONDS_A_DAY + time;
    if (!calendar.includes(clock)) throw errorIn(match, 0, "expected a date in the years 1 to 9999");
    if (offset !== undefined) return clock - valueOr(0, match, offset);
    if (zoneName !== undefined) return epochByName(clock, zone, match, zoneName);
    return zone === UTC ? clock : epochOfClock(clock, zone);
  };
}

/** A name gives the offset, and so tells the two passes of a repeated hour apart. Some have stood for several. */
function epochByName(clock: number, zone: Zone, match: Match, step: number): number {
  const written = match.text.slice(match.starts[step], match.starts[step + 1]).toUpperCase();
  const meanings = zone.names?.filter(({ letters }) => letters.toUpperCase() === written) ?? [];
  const inForce = meanings
    .map(({ offset }) => clock - offset)
    .filter(
      (epoch) => epoch + zone.offsetAt(epoch) === clock && zone.nameAt(epoch).toUpperCase() === written,
    );
  return inForce.length > 0 ? Math.min(...inForce) : clock - valueOr(0, match, step);
}

/** Gives the day since 1970: by the day of the year, else by a week and a weekday, else by the month and its day. */
function dayResolver(sources: Sources, pattern: string): (match: Match) => number {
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
