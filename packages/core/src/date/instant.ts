import { expected } from "../input/check.js";
import { describe } from "../input/describe.js";
import { isInCalendar } from "./moment.js";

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
