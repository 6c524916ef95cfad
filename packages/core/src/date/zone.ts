import { offsetName, parseOffset } from "./offset.js";

/** A time zone. Each function takes whole seconds since 1970. */
export interface Zone {
  /** Seconds east of UTC. */
  readonly offsetAt: (epoch: number) => number;
  /** A short name, such as `EST` or `GMT+1`. */
  readonly nameAt: (epoch: number) => string;
}

const SECONDS_A_WEEK = 604_800;

/** Nothing about it is cached, since the host's zone can change while a program runs. */
const HOST_ZONE: Zone = {
  offsetAt: (epoch) => offsetOf(new Date(epoch * 1000)),
  nameAt: (epoch) => zoneNameOf(new Date(epoch * 1000)),
};

/** A zone that needs no IANA name: the host's, or an offset such as `+05:30`. Any other text gives `undefined`. */
export function unnamedZone(): Zone;
export function unnamedZone(offset: string): Zone | undefined;
export function unnamedZone(text?: string): Zone | undefined {
  if (text === undefined) return HOST_ZONE;
  const offset = parseOffset(text);
  return offset === undefined ? undefined : { offsetAt: () => offset, nameAt: () => offsetName(offset) };
}

/** Seconds by which a Date's own clock is ahead of UTC. `getTimezoneOffset` would drop odd seconds. */
export function offsetOf(date: Date): number {
  // The clock's time since a Thursday, as 1970 began on one, is the epoch plus the offset, less whole weeks.
  const clock =
    (((date.getDay() - 4) * 24 + date.getHours()) * 60 + date.getMinutes()) * 60 + date.getSeconds();
  const difference = clock - Math.floor(date.getTime() / 1000);
  return difference - Math.round(difference / SECONDS_A_WEEK) * SECONDS_A_WEEK;
}

/** The runtime's short name, in American English, for a zone at a date. The default is the Date's own zone. */
export function zoneNameOf(date: Date, timeZone?: string): string {
  const offset = parseOffset(timeZone ?? "");
  if (offset !== undefined) return offsetName(offset);
  return date.toLocaleTimeString("en-US", { timeZone, timeZoneName: "short" }).split(/\s/).pop() as string;
}
