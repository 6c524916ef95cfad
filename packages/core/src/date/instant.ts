import { expected } from "../input/check.js";
import { describe } from "../input/describe.js";
import { isInCalendar, SECONDS_A_DAY } from "./calendar.js";
import { type Reading, readIsoString } from "./iso-string.js";
import { temporalKind } from "./temporal.js";

/** A Temporal instant or zoned time, as far as it is read here. */
interface Exact {
  readonly epochMilliseconds: number;
  readonly epochNanoseconds?: unknown;
  readonly timeZoneId?: unknown;
}

const RULE =
  "seconds since 1970, a Date, an ISO 8601 string, a Temporal date or an object with epochMilliseconds";

/**
 * Reads seconds since 1970, a `Date`, an ISO 8601 string, or a Temporal instant or date. `name` is what a message
 * calls it. The result is within a day of the years 1 to 9999, since a zone may yet bring it in or take it out.
 */
export function readInstant(instant: unknown, name: string): Reading {
  const reading = readAny(instant, name);
  const { seconds } = reading;
  if (isInCalendar(seconds + (seconds < 0 ? SECONDS_A_DAY : -SECONDS_A_DAY))) return reading;
  throw outsideCalendar(instant, name);
}

function readAny(instant: unknown, name: string): Reading {
  if (typeof instant === "number") return fromSeconds(instant);
  if (typeof instant === "string") return fromString(instant, name);
  if (!isDate(instant)) return fromTemporal(instant, name);
  // A date-fns `TZDate` has a `timeZone`.
  return fromMilliseconds(
    epochMilliseconds(instant, name, RULE),
    (instant as { timeZone?: unknown }).timeZone,
  );
}

function exactly(seconds: number, microsecond: number, zone?: unknown): Reading {
  const timeZone = typeof zone === "string" ? zone : undefined;
  return { seconds, microsecond, isLocal: false, offset: undefined, timeZone };
}

/** Rounds to the microsecond just as Python's `datetime.fromtimestamp` does. */
function fromSeconds(seconds: number): Reading {
  const whole = Math.trunc(seconds);
  const microseconds = roundHalfEven((seconds - whole) * 1e6);
  const carry = Math.floor(microseconds / 1e6);
  return exactly(whole + carry, microseconds - carry * 1e6);
}

function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function fromMilliseconds(milliseconds: number, zone: unknown): Reading {
  const seconds = Math.floor(milliseconds / 1000);
  return exactly(seconds, ((milliseconds - seconds * 1000) * 1000) | 0, zone);
}

function fromString(text: string, name: string): Reading {
  const reading = readIsoString(text, name);
  if (reading) return reading;
  throw new RangeError(expected(name, 'in ISO 8601, such as "2024-02-29" or "2024-02-29T08:05:00Z"', text));
}

function fromTemporal(value: unknown, name: string): Reading {
  const kind = temporalKind(value);
  // The fields of a plain date follow its calendar, but its text is always Gregorian.
  if (kind === "PlainDate" || kind === "PlainDateTime") return fromString(String(value), name);
  const milliseconds = epochMilliseconds(value as Exact, name, RULE);
  const { epochNanoseconds, timeZoneId } = value as Exact;
  if (typeof epochNanoseconds !== "bigint") return fromMilliseconds(milliseconds, timeZoneId);
  // Temporal knows the microseconds that `%f` asks for, which its milliseconds leave out.
  const second = 1_000_000_000n;
  const rest = ((epochNanoseconds % second) + second) % second;
  return exactly(Number((epochNanoseconds - rest) / second), Number(rest / 1000n), timeZoneId);
}

/** Reads a `Date` or a Temporal instant. `rule` names all that the caller accepts, for the message. */
export function epochMilliseconds(
  instant: Date | { readonly epochMilliseconds: number },
  name: string,
  rule: string,
): number {
  const milliseconds = isDate(instant) ? instant.getTime() : instant?.epochMilliseconds;
  if (typeof milliseconds !== "number") throw new TypeError(expected(name, rule, instant));
  if (Number.isNaN(milliseconds)) throw new RangeError(`Expected ${name} to be valid, got an Invalid Date`);
  return milliseconds;
}

/** A Date from another realm, such as a frame, fails `instanceof`. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || Object.prototype.toString.call(value) === "[object Date]";
}

/** The error for an instant that no calendar shows. Mostly that is milliseconds given as seconds. */
export function outsideCalendar(instant: unknown, name: string): RangeError {
  const message = expected(name, "in the years 1 to 9999", instant);
  if (typeof instant !== "number" || !isInCalendar(instant / 1000)) return new RangeError(message);
  const fix = `pass a Date instead, new Date(${describe(instant)})`;
  return new RangeError(`${message}. A number is seconds, and this looks like milliseconds: ${fix}`);
}
