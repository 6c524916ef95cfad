import { relativeTimeString } from "@fmt/core";
import { checkOptions, expected, isDate } from "@fmt/core/internal";
import { type Instant, toMoment } from "./instant.js";
import { writerFor } from "./strftime.js";
import { HOST_ZONE, toZone } from "./zone.js";

export interface NowAndThenOptions {
  /** The instant to measure from. The default is the present. */
  readonly now?: Instant | undefined;
  /** A strftime pattern. The default is `"%Y-%m-%dT%H:%M:%S"`. */
  readonly fmt?: string | undefined;
  /** An IANA name or an offset. The default is the host's zone. */
  readonly timeZone?: string | undefined;
  /** Counts years of 365.25 days, rather than 365.2425. */
  readonly julian?: boolean | undefined;
}

/**
 * Gives an instant and how far off it is.
 *
 * ```js
 * nowAndThen(0, { now: 90, timeZone: "UTC" }); // → "1970-01-01T00:00:00 (0:01:30 ago)"
 * ```
 */
export function nowAndThen(then: Instant, options: NowAndThenOptions = {}): string {
  checkOptions(options);
  // A Date would pass for options with nothing set, and the present would take its place.
  if (isDate(options)) throw new TypeError(expected("options", "an object such as { now: date }", options));
  const { now = new Date(), fmt = "%Y-%m-%dT%H:%M:%S", timeZone, julian } = options;
  const zone = toZone(timeZone, HOST_ZONE);
  const to = toMoment(then, zone, "the instant");
  const from = toMoment(now, zone, "now");
  const microseconds = (to.epoch - from.epoch) * 1e6 + (to.microsecond - from.microsecond);
  return `${writerFor(fmt)(to)} (${relativeTimeString(microseconds / 1e6, { julian })})`;
}
