import { calendar, describe, expected, readInstant } from "@fmt/core/kit";
import { epochOfClock, toZone, type Zone } from "../zone/zone.js";

/**
 * A point in time: seconds since 1970, a `Date`, a Temporal instant or zoned time, or an ISO 8601 string.
 * A plain Temporal date or date-time, like a string with no offset, is read in the zone that it is shown in.
 */
export type Instant =
  | number
  | Date
  | { readonly epochMilliseconds: number }
  | { readonly [Symbol.toStringTag]: "Temporal.PlainDate" | "Temporal.PlainDateTime" }
  | string;

/** An instant, and the zone that it is shown in. */
export interface ZonedTime {
  /** Whole seconds since 1970, rounded down. */
  readonly epoch: number;
  readonly microsecond: number;
  /** Seconds east of UTC. */
  readonly offset: number;
  readonly zone: Zone;
}

type Reading = ReturnType<typeof readInstant>;

/** Reads an instant as a zone shows it, or as the zone that it carries does. `name` is what a message calls it. */
export function toZonedTime(instant: Instant, shownIn: Zone | "own", name: string): ZonedTime {
  const reading = readInstant(instant, name);
  const zone = shownIn === "own" ? ownZone(reading, instant, name) : shownIn;
  const epoch =
    typeof instant === "string" || reading.isLocal ? epochOf(reading, zone, instant, name) : reading.seconds;
  const offset = zone.offsetAt(epoch);
  if (!calendar.includes(epoch + offset))
    throw new RangeError(expected(name, "in the years 1 to 9999", instant));
  return { epoch, microsecond: reading.microsecond, offset, zone };
}

function ownZone({ timeZone }: Reading, instant: Instant, name: string): Zone {
  if (timeZone !== undefined) return toZone(timeZone, `the zone of ${name}`);
  const rule = 'a TZDate, a ZonedDateTime or a string with a zone or an offset, since timeZone is "own"';
  throw new RangeError(expected(name, rule, instant));
}

/** The instant of a date and time as written, with or without a zone of its own. */
function epochOf(reading: Reading, shownIn: Zone, instant: Instant, name: string): number {
  const { seconds, isLocal, offset, timeZone } = reading;
  const zone = timeZone === undefined ? shownIn : ownZone(reading, instant, name);
  if (isLocal) return epochOfClock(seconds, zone);
  if (offset === undefined) return seconds;
  // Before a zone in brackets, Temporal rounds the offset to the minute.
  const error = zone.offsetAt(seconds) - offset;
  if (Math.abs(error) <= 30) return seconds - error;
  throw new RangeError(
    `Cannot read ${describe(instant)} as ${name}: ${timeZone} has another offset at that time`,
  );
}
