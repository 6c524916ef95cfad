import { type CheckedPattern, checkOptions, compileStrftime } from "@fmt/core/kit";
import type { TimeLocale } from "../locale/locale.js";
import { perPattern } from "../locale/per-pattern.js";
import { warnOfMisspeltZone } from "../zone/misspelt-zone.js";
import { HOST_ZONE, toZone, UTC, type Zone } from "../zone/zone.js";
import { type Instant, toZonedTime, type ZonedTime } from "./instant.js";

/**
 * Patterns for common needs.
 *
 * ```js
 * strftime(0, FORMATS.DATE); // → "Thursday, 01 January 1970"
 * ```
 */
export const FORMATS = /* @__PURE__ */ Object.freeze({
  CLOCK: "%H:%M:%S",
  ISO: "%Y-%m-%d",
  DATE: "%A, %d %B %Y",
  CRON: "%d/%m/%Y @ %H:%M:%S",
  DATETIME: "%a, %d %b %Y at %H:%M:%S",
  LONG: "%A, %d %B %Y at %H:%M:%S",
});

export interface StrftimeOptions<Pattern extends string = string> {
  /** A strftime pattern. The default is `FORMATS.CLOCK`. */
  readonly fmt?: Pattern | undefined;
  /** An IANA name such as `"Europe/Berlin"`, an offset such as `"+05:30"`, or `"own"` for the instant's. */
  readonly timeZone?: string | undefined;
  /** A BCP 47 tag or a date-fns locale, for names and for `%c`, `%x` and `%X`. The default is the C locale. */
  readonly locale?: TimeLocale | undefined;
}

/**
 * Formats an instant as Python's `strftime` does, by default in UTC. A number is seconds since 1970.
 * A string in place of the options is the pattern.
 *
 * ```js
 * strftime(1711852200, { fmt: "%F %T %:z", timeZone: "Europe/Berlin" }); // → "2024-03-31 04:30:00 +02:00"
 * ```
 */
export function strftime<Pattern extends string = string, Fmt extends string = string>(
  instant: Instant,
  options: StrftimeOptions<CheckedPattern<Fmt>> | CheckedPattern<Pattern> = {},
): string {
  return formatIn(UTC, instant, options);
}

/**
 * `strftime` for the here and now: by default it shows the present, in the host's zone.
 *
 * ```js
 * strftimeat(new Date(2024, 1, 29, 8, 5), "%d %b, %H:%M"); // → "29 Feb, 08:05"
 * ```
 */
export function strftimeat<Pattern extends string = string, Fmt extends string = string>(
  instant: Instant = new Date(),
  options: StrftimeOptions<CheckedPattern<Fmt>> | CheckedPattern<Pattern> = {},
): string {
  return formatIn(HOST_ZONE, instant, options);
}

/**
 * `strftimeat` with `FORMATS.ISO`.
 *
 * ```js
 * strisodate(new Date(2024, 1, 29, 8, 5)); // → "2024-02-29"
 * ```
 */
export function strisodate(instant?: Instant, options?: Omit<StrftimeOptions, "fmt">): string {
  return strftimeat(instant, withPattern(FORMATS.ISO, options));
}

/**
 * `strftimeat` with `FORMATS.CRON`.
 *
 * ```js
 * strcrontime(new Date(2024, 1, 29, 8, 5)); // → "29/02/2024 @ 08:05:00"
 * ```
 */
export function strcrontime(instant?: Instant, options?: Omit<StrftimeOptions, "fmt">): string {
  return strftimeat(instant, withPattern(FORMATS.CRON, options));
}

/**
 * `strftimeat` with `FORMATS.DATETIME`.
 *
 * ```js
 * strdatetime(0, { timeZone: "Asia/Kolkata" }); // → "Thu, 01 Jan 1970 at 05:30:00"
 * ```
 */
export function strdatetime(instant?: Instant, options?: Omit<StrftimeOptions, "fmt">): string {
  return strftimeat(instant, withPattern(FORMATS.DATETIME, options));
}

/**
 * `strftimeat` with `FORMATS.LONG`.
 *
 * ```js
 * strlongtime(new Date(2024, 1, 29, 8, 5)); // → "Thursday, 29 February 2024 at 08:05:00"
 * ```
 */
export function strlongtime(instant?: Instant, options?: Omit<StrftimeOptions, "fmt">): string {
  return strftimeat(instant, withPattern(FORMATS.LONG, options));
}

function withPattern(fmt: string, options: StrftimeOptions = {}): StrftimeOptions {
  checkOptions(options);
  const { timeZone, locale } = options;
  if (timeZone === undefined) warnOfMisspeltZone(options);
  return { fmt, timeZone, locale };
}

function formatIn(usualZone: Zone, instant: Instant, options: StrftimeOptions | string): string {
  if (typeof options === "string") return writerFor(options)(toZonedTime(instant, usualZone, "the instant"));
  checkOptions(options);
  const { fmt = FORMATS.CLOCK, locale } = options;
  return writerFor(fmt, locale)(toZonedTime(instant, zoneToShow(options, usualZone), "the instant"));
}

/** Reads the `timeZone` setting. */
export function zoneToShow(options: Pick<StrftimeOptions, "timeZone">, usualZone: Zone): Zone | "own" {
  const { timeZone } = options;
  if (timeZone !== undefined) return timeZone === "own" ? timeZone : toZone(timeZone);
  warnOfMisspeltZone(options);
  return usualZone;
}

/** The compiled form of a pattern, which is parsed once for each locale. */
export const writerFor: (fmt: string, locale?: TimeLocale) => (time: ZonedTime) => string =
  /* @__PURE__ */ perPattern((pattern, locale) => compileStrftime(pattern, { locale }));
