import { expected } from "../input/check.js";

/** A length of time by its units. A date-fns `Duration` and a `Temporal.Duration` both fit. */
export interface DurationFields {
  /** Must be zero: a year has no fixed length. */
  readonly years?: number | undefined;
  /** Must be zero: a month has no fixed length. */
  readonly months?: number | undefined;
  readonly weeks?: number | undefined;
  readonly days?: number | undefined;
  readonly hours?: number | undefined;
  readonly minutes?: number | undefined;
  readonly seconds?: number | undefined;
  readonly milliseconds?: number | undefined;
  readonly microseconds?: number | undefined;
  readonly nanoseconds?: number | undefined;
}

/** A length of time: a number of seconds, or an object such as `{ minutes: 5 }`. */
export type Duration = number | DurationFields;

/** Each unit with the seconds in it, as a fraction: dividing by 1e3 is exact where multiplying by 1e-3 is not. */
const UNITS: readonly (readonly [unit: keyof DurationFields, seconds: number, per?: number])[] = [
  ["years", 0],
  ["months", 0],
  ["weeks", 604_800],
  ["days", 86_400],
  ["hours", 3600],
  ["minutes", 60],
  ["seconds", 1],
  ["milliseconds", 1, 1e3],
  ["microseconds", 1, 1e6],
  ["nanoseconds", 1, 1e9],
];

/** Reads a duration as a finite number of seconds. `name` is what a message calls it. */
export function toSeconds(duration: Duration, name = "the duration"): number {
  const seconds = typeof duration === "number" ? duration : sumUnits(duration, name);
  if (!Number.isFinite(seconds)) throw new RangeError(expected(name, "finite", seconds));
  return seconds;
}

/** Reads a setting that waits. A bare number is refused, since people would take it for milliseconds. */
export function waitSeconds(duration: DurationFields, name: string): number {
  if (typeof duration !== "object") {
    throw new TypeError(expected(name, "an object such as { seconds: 5 }", duration));
  }
  const seconds = toSeconds(duration, name);
  if (seconds < 0) throw new RangeError(expected(name, "0 seconds or more", seconds));
  return seconds;
}

function sumUnits(fields: DurationFields, name: string): number {
  if (Object.prototype.toString.call(fields) === "[object Object]") {
    // A misspelt unit would otherwise count as zero.
    const stray = Object.keys(fields).find((key) => !UNITS.some(([unit]) => unit === key));
    if (stray !== undefined)
      throw new TypeError(expected(`each key of ${name}`, "a unit such as days", stray));
  } else if (typeof fields?.seconds !== "number") {
    throw new TypeError(expected(name, "seconds or an object such as { minutes: 5 }", fields));
  }
  let total = 0;
  for (const [unit, seconds, per = 1] of UNITS) {
    const count = fields[unit] ?? 0;
    if (typeof count !== "number") throw new TypeError(expected(unit, "a number", count));
    if (count && !seconds) {
      throw new RangeError(expected(unit, "0, since they have no fixed length (use days)", count));
    }
    total += (count * seconds) / per;
  }
  return total;
}
