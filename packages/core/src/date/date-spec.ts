import { errorAt, type Place } from "../format-error.js";
import { C_DIRECTIVES, offsetText } from "./directives.js";
import { isInCalendar, momentAt } from "./moment.js";
import { compileStrftime } from "./strftime.js";

const SECONDS_A_WEEK = 604_800;

/**
 * Compiles the strftime spec of a field. The result reads a valid Date through its own getters,
 * so it shows local time, or the zone of a date-fns `TZDate`.
 */
export function compileDateSpec(spec: string, place: Place): (date: Date) => string {
  const write = compileStrftime(spec, C_DIRECTIVES, place);
  return (date) => {
    const epoch = Math.floor(date.getTime() / 1000);
    const offset = offsetOf(date);
    if (!isInCalendar(epoch + offset)) {
      const action = `Cannot format the year ${date.getFullYear()}`;
      throw errorAt(place, "INVALID_VALUE", action, "expected a year from 1 to 9999");
    }
    return write(momentAt(epoch, date.getMilliseconds() * 1000, offset, () => zoneNameOf(date)));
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
