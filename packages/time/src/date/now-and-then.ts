import { relativeTimeString } from "@fmt/core";
import { type CheckedPattern, checkOptions, expected } from "@fmt/core/kit";
import { HOST_ZONE } from "../zone/zone.js";
import { type Instant, toZonedTime } from "./instant.js";
import { writerFor, zoneToShow } from "./strftime.js";

export interface NowAndThenOptions<Pattern extends string = string> {
  /** The instant to measure from. The default is the present. */
  readonly now?: Instant | undefined;
  /** A strftime pattern. The default is `"%Y-%m-%dT%H:%M:%S"`. */
  readonly fmt?: Pattern | undefined;
  /** An IANA name, an offset, or `"own"` for that of `then`. The default is the host's zone. */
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
export function nowAndThen<Pattern extends string = string>(
  then: Instant,
  options: NowAndThenOptions<CheckedPattern<Pattern>> = {},
): string {
  checkOptions(options);
  // A Date would pass for options with nothing set, and the present would take its place.
  if (Object.prototype.toString.call(options) === "[object Date]")
    throw new TypeError(expected("options", "an object such as { now: date }", options));
  const { now = new Date(), fmt = "%Y-%m-%dT%H:%M:%S", julian } = options;
  const to = toZonedTime(then, zoneToShow(options, HOST_ZONE), "the instant");
  const from = toZonedTime(now, to.zone, "now");
  const microseconds = (to.epoch - from.epoch) * 1e6 + (to.microsecond - from.microsecond);
  return `${writerFor(fmt)(to)} (${relativeTimeString(microseconds / 1e6, { julian })})`;
}
