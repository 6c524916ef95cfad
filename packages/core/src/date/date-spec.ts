import { errorAt, type Place } from "../input/format-error.js";
import { isInCalendar } from "./calendar.js";
import { isDate } from "./instant.js";
import { type Reading, readIsoString } from "./iso-string.js";
import { compileStrftime, type ZonedTime } from "./strftime.js";
import { type TemporalValue, temporalKind } from "./temporal.js";
import { offsetOf, zoneNameOf } from "./zone.js";

/** Writes a valid Date or a Temporal value. It serves every field with its spec, so `place` says which this is. */
export type DateRenderer = (value: Date | TemporalValue, place: Place) => string;

/** A Temporal instant, or with the last two, a zoned time. */
interface Exact {
  readonly epochMilliseconds: number;
  readonly epochNanoseconds: bigint;
  readonly offsetNanoseconds?: number;
  readonly timeZoneId?: string;
}

/** Compiles a strftime spec. An unknown directive is an error at `field`. */
export function compileDateSpec(spec: string, field: Place): DateRenderer {
  const write = compileStrftime(spec, { place: field });
  return (value, place) => {
    const time = isDate(value) ? timeOfDate(value) : timeOfTemporal(value);
    const clock = time.epoch + time.offset;
    if (isInCalendar(clock)) return write(time);
    const year = new Date(clock * 1000).getUTCFullYear();
    const action = `Cannot format ${Number.isNaN(year) ? "the date" : `the year ${year}`}`;
    throw errorAt(place, "INVALID_VALUE", action, "expected a year from 1 to 9999");
  };
}

/** Reads a Date through its own getters, so it shows local time, or the zone of a date-fns `TZDate`. */
function timeOfDate(date: Date & { readonly timeZone?: string }): ZonedTime {
  const { timeZone } = date;
  const nameAt = (): string => zoneNameOf(date, timeZone);
  const offset = offsetOf(date);
  // A `TZDate` loses the sign of an offset like Liberia's -00:44:30, which the zone's name has.
  const hasLostSign = offset > 0 && offset < 3600 && timeZone !== undefined && nameAt().includes("-");
  return {
    epoch: Math.floor(date.getTime() / 1000),
    microsecond: date.getUTCMilliseconds() * 1000,
    offset: hasLostSign ? -offset : offset,
    zone: { nameAt },
  };
}

function timeOfTemporal(value: TemporalValue): ZonedTime {
  const kind = temporalKind(value);
  if (kind === "Instant" || kind === "ZonedDateTime") return timeOfExact(value as unknown as Exact);
  // As in Python, a time with no date is on 1 January 1900. A month and day need a leap year, and Temporal's is 1972.
  const text = String(value)
    .replace(/^(?=\d\d:)/, "1900-01-01T")
    .replace(/^(?=\d\d-)/, "1972-");
  const { seconds, microsecond } = readIsoString(text, "a date") as Reading;
  // Only `%s` shows the epoch, for which Python too takes the clock to be the host's.
  const epoch = isInCalendar(seconds)
    ? Date.parse(new Date(seconds * 1000).toISOString().slice(0, -1)) / 1000
    : 0;
  return { epoch, microsecond, offset: seconds - epoch, zone: undefined };
}

/** An instant has no zone, so like a Date it shows local time. */
function timeOfExact({
  epochMilliseconds,
  epochNanoseconds,
  offsetNanoseconds,
  timeZoneId,
}: Exact): ZonedTime {
  const date = new Date(epochMilliseconds);
  const epoch = Math.floor(epochMilliseconds / 1000);
  return {
    epoch,
    microsecond: (Number(epochNanoseconds - BigInt(epoch) * 1_000_000_000n) / 1000) | 0,
    offset: offsetNanoseconds === undefined ? offsetOf(date) : offsetNanoseconds / 1e9,
    zone: { nameAt: () => zoneNameOf(date, timeZoneId) },
  };
}
