import { epochMilliseconds, isInCalendar, type Moment, outsideCalendar } from "@fmt/core/internal";
import { readIsoString } from "./iso-string.js";
import { momentAt } from "./moment-at.js";
import { epochOfClock, type Zone } from "./zone.js";

/** A point in time: seconds since 1970, a `Date`, a Temporal instant or zoned time, or an ISO 8601 string. */
export type Instant = number | Date | { readonly epochMilliseconds: number } | string;

/** Whole seconds since 1970, and the rest. Far from 1970, one number could not hold both exactly. */
interface Timestamp {
  readonly epoch: number;
  readonly microsecond: number;
}

/** Seconds either side of 1970 in which it is safe to ask for an offset. The calendar lies well inside. */
const REACH = 1e12;

/** Reads an instant as a zone shows it. `name` is what a message calls it. */
export function toMoment(instant: Instant, zone: Zone, name: string): Moment {
  const { epoch, microsecond } = toTimestamp(instant, zone, name);
  const offset = Math.abs(epoch) < REACH ? zone.offsetAt(epoch) : 0;
  if (!isInCalendar(epoch + offset)) throw outsideCalendar(instant, name);
  return momentAt(epoch, microsecond, offset, zone.nameAt);
}

function toTimestamp(instant: Instant, zone: Zone, name: string): Timestamp {
  if (typeof instant === "number") return fromSeconds(instant);
  if (typeof instant === "string") return fromString(instant, zone, name);
  const rule = "seconds since 1970, a Date, an ISO 8601 string or an object with epochMilliseconds";
  const milliseconds = epochMilliseconds(instant, name, rule);
  return "epochNanoseconds" in instant && typeof instant.epochNanoseconds === "bigint"
    ? fromNanoseconds(instant.epochNanoseconds)
    : fromMilliseconds(milliseconds);
}

/** Rounds to the microsecond just as Python's `datetime.fromtimestamp` does. */
function fromSeconds(seconds: number): Timestamp {
  const whole = Math.trunc(seconds);
  const microseconds = roundHalfEven((seconds - whole) * 1e6);
  const carry = Math.floor(microseconds / 1e6);
  return { epoch: whole + carry, microsecond: microseconds - carry * 1e6 };
}

function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function fromString(text: string, zone: Zone, name: string): Timestamp {
  const { clock, microsecond, offset } = readIsoString(text, name);
  if (Math.abs(clock) >= REACH) throw outsideCalendar(text, name);
  return { epoch: offset === undefined ? epochOfClock(clock, zone) : clock - offset, microsecond };
}

function fromMilliseconds(milliseconds: number): Timestamp {
  const epoch = Math.floor(milliseconds / 1000);
  return { epoch, microsecond: Math.floor((milliseconds - epoch * 1000) * 1000) };
}

/** Temporal knows the microseconds that `%f` asks for, which its milliseconds leave out. */
function fromNanoseconds(nanoseconds: bigint): Timestamp {
  const second = 1_000_000_000n;
  const rest = ((nanoseconds % second) + second) % second;
  return { epoch: Number((nanoseconds - rest) / second), microsecond: Number(rest / 1000n) };
}
