import { errorAt, type Place } from "../format-error.js";
import { isInCalendar, momentAt } from "./moment.js";
import { C_DIRECTIVES, compileStrftime, offsetText } from "./strftime.js";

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
  // The two clocks are less than a day apart, so the weekdays tell which is ahead.
  const days = ((date.getDay() - date.getUTCDay() + 8) % 7) - 1;
  const hours = days * 24 + date.getHours() - date.getUTCHours();
  const minutes = hours * 60 + date.getMinutes() - date.getUTCMinutes();
  return minutes * 60 + date.getSeconds() - date.getUTCSeconds();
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
