import { isInCalendar } from "../date/calendar.js";
import { epochMilliseconds, outsideCalendar } from "../date/instant.js";
import { readIsoString } from "../date/iso-string.js";
import { expected } from "../input/check.js";

/** An instant that needs no zone: seconds since 1970, a `Date`, a Temporal instant, or ISO 8601 with an offset. */
export type Timestamp = number | Date | { readonly epochMilliseconds: number } | string;

const RULE =
  "seconds since 1970, a Date, an object with epochMilliseconds, or an ISO 8601 string with Z or an offset";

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
  const reading = readIsoString(text.trim(), name);
  if (reading?.isLocal === false) return reading.seconds * 1000 + reading.microsecond / 1000;
  throw new RangeError(
    expected(name, 'in ISO 8601 with Z or an offset, such as "2024-02-29T08:05:00Z"', text),
  );
}
