import { checkBoolean, checkChoice, checkOptions } from "../input/check.js";
import { fixed } from "../number/round.js";
import { SIGNS, type Sign, signText } from "../number/sign.js";
import { SI_SYMBOLS } from "../quantity/prefixes.js";
import { siText } from "../quantity/si-text.js";
import { type Duration, toSeconds } from "./duration.js";

export interface RelativeTimeOptions {
  /** Counts a year as 365.25 days rather than 365.2425. */
  readonly julian?: boolean | undefined;
}

export interface TimeDeltaOptions extends RelativeTimeOptions {
  readonly sign?: Sign | undefined;
}

const DAY = 86_400;
const GREGORIAN_YEAR = 31_556_952;
const JULIAN_YEAR = 31_557_600;

/**
 * Writes a duration in the unit that suits its size. From a minute up, fractions are dropped.
 *
 * ```js
 * [0.11, 12.14, 2594].map((s) => timeDeltaString(s)); // → ["110.0msec", "12.1 seconds", "0:43:14"]
 * ```
 */
export function timeDeltaString(duration: Duration, options: TimeDeltaOptions = {}): string {
  const year = yearOf(options);
  const { sign = "-" } = options;
  checkChoice(sign, "sign", SIGNS);
  return deltaText(toSeconds(duration), sign, year);
}

/**
 * Writes a duration as a distance from now: a negative one lies in the past.
 *
 * ```js
 * relativeTimeString({ days: -3, hours: -4 }); // → "3 days, 4:00:00 ago"
 * ```
 */
export function relativeTimeString(duration: Duration, options: RelativeTimeOptions = {}): string {
  return relativeText(toSeconds(duration), yearOf(options));
}

function yearOf(options: RelativeTimeOptions): number {
  checkOptions(options);
  const { julian = false } = options;
  checkBoolean(julian, "julian");
  return julian ? JULIAN_YEAR : GREGORIAN_YEAR;
}

export function deltaText(seconds: number, sign: Sign, year = GREGORIAN_YEAR): string {
  return signText(seconds < 0, sign) + lengthText(Math.abs(seconds), year);
}

export function relativeText(seconds: number, year = GREGORIAN_YEAR): string {
  if (seconds === 0) return "now";
  const length = lengthText(Math.abs(seconds), year).replace(/, 0:00:00$/, "");
  return `${length} ${seconds < 0 ? "ago" : "from now"}`;
}

/** A figure that rounds up to the next unit is written in that unit: never "60.0 seconds". */
function lengthText(seconds: number, year: number): string {
  if (seconds < 1) {
    // With the usual threshold of 1.1, a millisecond would be "1000.0μsec".
    const figure = siText(seconds, 1000, SI_SYMBOLS, "-", 1, 1);
    if (figure !== "1.0") return `${figure}sec`;
  }
  if (seconds < 60) {
    const figure = fixed(seconds, 1);
    if (figure !== "60.0") return `${figure} seconds`;
  }
  const whole = Math.max(Math.floor(seconds), 60);
  const inYear = whole % year;
  return (
    unitText((whole - inYear) / year, "year") +
    unitText(Math.floor(inYear / DAY), "day") +
    clockText(inYear % DAY)
  );
}

function unitText(count: number, unit: string): string {
  return count === 0 ? "" : `${fixed(count, 0)} ${unit}${count === 1 ? "" : "s"}, `;
}

function clockText(seconds: number): string {
  const twoDigits = (count: number): string => String(count % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${twoDigits(Math.floor(seconds / 60))}:${twoDigits(seconds)}`;
}
