import { type CheckedPattern, checkString, expected, parsePattern } from "@fmt/core/kit";
import type { TimeLocale } from "../locale/locale.js";
import { perPattern } from "../locale/per-pattern.js";
import { match } from "../parse/match.js";
import { resolverOf } from "../parse/resolve.js";
import { stepsOf } from "../parse/steps.js";
import { warnOfMisspeltZone } from "../zone/misspelt-zone.js";
import { toZone, UTC, type Zone } from "../zone/zone.js";

export interface StrptimeOptions<Pattern extends string = string> {
  /** A strftime pattern. */
  readonly fmt: Pattern;
  /** The zone of a time that has no offset: an IANA name, or an offset. The default is UTC. */
  readonly timeZone?: string | undefined;
  /** A BCP 47 tag or a date-fns locale, for names and for `%c`, `%x` and `%X`. The default is the C locale. */
  readonly locale?: TimeLocale | undefined;
}

/**
 * Reads a date as Python's `strptime` does, by default in UTC. A string in place of the options is the pattern.
 * Text that does not fit, or a date that does not exist, is a `RangeError` that gives the place.
 *
 * ```js
 * strptime("10/Oct/2023:13:55:36 -0700", "%d/%b/%Y:%H:%M:%S %z"); // → new Date("2023-10-10T20:55:36Z")
 * ```
 */
export function strptime<Pattern extends string = string, Fmt extends string = string>(
  text: string,
  options: StrptimeOptions<CheckedPattern<Fmt>> | CheckedPattern<Pattern>,
): Date {
  checkString(text, "the text");
  if (typeof options === "string") return readerFor(options)(text, UTC);
  if (typeof options !== "object" || options === null) {
    throw new TypeError(expected("options", 'a pattern such as "%Y-%m-%d", or an object with fmt', options));
  }
  const { fmt, timeZone, locale } = options;
  if (timeZone === undefined) warnOfMisspeltZone(options);
  return readerFor(fmt, locale)(text, timeZone === undefined ? UTC : toZone(timeZone));
}

const readerFor = /* @__PURE__ */ perPattern((pattern, locale) => {
  const steps = stepsOf(parsePattern(pattern, { locale }), locale);
  const resolve = resolverOf(pattern, steps);
  return (text: string, zone: Zone): Date => new Date(resolve(match(text, steps, zone), zone));
});
