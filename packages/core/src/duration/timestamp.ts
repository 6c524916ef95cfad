import { epochMilliseconds, outsideCalendar } from "../date/instant.js";
import { isInCalendar } from "../date/moment.js";
import { expected } from "../input/check.js";

/** An instant that needs no zone: seconds since 1970, a `Date`, a Temporal instant, or ISO 8601 with an offset. */
export type Timestamp = number | Date | { readonly epochMilliseconds: number } | string;

const RULE =
  "seconds since 1970, a Date, an object with epochMilliseconds, or an ISO 8601 string with Z or an offset";

/** A calendar date and a time, with or without their marks. PostgreSQL and Python put a space between the two. */
const ISO =
  /^(\d{4})-?(\d\d)-?(\d\d)[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)? ?(?:Z|([+-]\d\d)(?::?(\d\d))?)(?:\[[^\]]+\])*$/i;

/** Reads a timestamp as milliseconds since 1970. `name` is what a message calls it. */
export function toMilliseconds(timestamp: Timestamp, name: string): number {
  let milliseconds: number;
  if (typeof timestamp === "number") milliseconds = timestamp * 1000;
  else if (typeof timestamp === "string") milliseconds = fromString(timestamp, name);
  else milliseconds = epochMilliseconds(timestamp, name, RULE);
  if (!isInCalendar(milliseconds / 1000)) throw outsideCalendar(timestamp, name);
  return milliseconds;
}

function fromString(text: string, name: string): number {
  const [
    ,
    year,
    month,
    day,
    hour,
    minute = "00",
    second = "00",
    fraction = "0",
    ahead = "+00",
    minutesAhead = "00",
  ] = ISO.exec(text.trim()) ?? [];
  if (year === undefined) {
    throw new RangeError(
      expected(name, 'in ISO 8601 with Z or an offset, such as "2024-02-29T08:05:00Z"', text),
    );
  }
  const date = `${year}-${month}-${day}`;
  const whole = Date.parse(`${date}T${hour}:${minute}:${second}${ahead}:${minutesAhead}`);
  // Some engines read 30 February as a day in March.
  if (Number.isNaN(whole) || new Date(date).getUTCDate() !== Number(day)) {
    throw new RangeError(expected(name, "a date and a time that exist", text));
  }
  return whole + Number(`0.${fraction}`) * 1000;
}
