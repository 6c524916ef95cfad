import { errorAt, type Place } from "../input/format-error.js";
import { C_DIRECTIVES, offsetText } from "./directives.js";
import { daysBeforeYear, type Moment, SECONDS_A_DAY } from "./moment.js";
import { compileStrftime, plainField } from "./strftime.js";

const SECONDS_A_WEEK = 604_800;

/** Writes a valid Date. It serves every field with its spec, so `place` says which one this is. */
export type DateRenderer = (date: Date, place: Place) => string;

/** Compiles a strftime spec. An unknown directive is an error at `field`. */
export function compileDateSpec(spec: string, field: Place): DateRenderer {
  const write = compileStrftime(spec, C_DIRECTIVES, plainField, field);
  return (date, place) => {
    const moment = momentOf(date);
    if (moment.year > 0 && moment.year < 10_000) return write(moment);
    const action = `Cannot format the year ${moment.year}`;
    throw errorAt(place, "INVALID_VALUE", action, "expected a year from 1 to 9999");
  };
}

/** Reads a Date through its own getters, so it shows local time, or the zone of a date-fns `TZDate`. */
export function momentOf(date: Date): Moment {
  const epoch = Math.floor(date.getTime() / 1000);
  const offset = offsetOf(date);
  const year = date.getFullYear();
  return {
    epoch,
    offset,
    year,
    month: date.getMonth(),
    day: date.getDate(),
    yearDay: Math.floor((epoch + offset) / SECONDS_A_DAY) + daysBeforeYear(1970) - daysBeforeYear(year),
    weekday: date.getDay(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
    microsecond: date.getMilliseconds() * 1000,
    zoneName: () => zoneNameOf(date),
  };
}

/** Seconds by which a Date's own clock is ahead of UTC. `getTimezoneOffset` would drop odd seconds. */
export function offsetOf(date: Date): number {
  // The clock's time since a Thursday, as 1970 began on one, is the epoch plus the offset, less whole weeks.
  const clock =
    (((date.getDay() - 4) * 24 + date.getHours()) * 60 + date.getMinutes()) * 60 + date.getSeconds();
  const difference = clock - Math.floor(date.getTime() / 1000);
  return difference - Math.round(difference / SECONDS_A_WEEK) * SECONDS_A_WEEK;
}

/** The runtime's short name for the zone that a Date is in: the host's, or a `TZDate`'s `timeZone`. */
export function zoneNameOf(date: Date & { readonly timeZone?: string }): string {
  const { timeZone } = date;
  if (/^[+-]/.test(timeZone ?? "")) return offsetName(offsetOf(date));
  return lastWord(date.toLocaleTimeString("en-US", { timeZone, timeZoneName: "short" }));
}

/** `GMT+5:30`: what Intl calls a zone that is only an offset, from Node 22 on. Node 20 refuses those. */
export function offsetName(offset: number): string {
  return "GMT" + offsetText(offset, ":").replace(/(?<=[+-])0|:00$/g, "");
}

/** The zone's name in a time that Intl has written in American English. */
export function lastWord(text: string): string {
  return text.split(/\s/).pop() as string;
}
