import { checkChoice, checkOptions, checkString } from "../input/check.js";
import { checkLocale } from "../input/locale.js";
import { cached } from "../runtime/cache.js";
import { type Timestamp, toMilliseconds } from "./timestamp.js";

type Style = "long" | "short" | "narrow";

export interface TimeAgoOptions {
  /** What the instant is measured from. Default: the clock. */
  readonly now?: Timestamp | undefined;
  /** A BCP 47 tag. Default: English. */
  readonly locale?: string | undefined;
  /** Default: `"long"`. */
  readonly style?: Style | undefined;
}

interface Unit {
  readonly name: Intl.RelativeTimeFormatUnit;
  readonly seconds: number;
  /** The last five days of a year would otherwise be a twelfth month. */
  readonly most: number;
}

const STYLES: readonly Style[] = ["long", "short", "narrow"];

const UNITS: readonly Unit[] = [
  { name: "year", seconds: 31_536_000, most: Infinity },
  { name: "month", seconds: 2_592_000, most: 11 },
  { name: "week", seconds: 604_800, most: 4 },
  { name: "day", seconds: 86_400, most: 6 },
  { name: "hour", seconds: 3600, most: 23 },
  { name: "minute", seconds: 60, most: 59 },
  { name: "second", seconds: 1, most: 59 },
];

/** Seconds with decimals are not exact as doubles, so 60.1 less 0.1 may fall just short of a minute. */
const SLACK_MILLISECONDS = 5e-4;

/** A locale's formats: one for each style, and one that has a word for "now". */
const formatsOf = /* @__PURE__ */ cached((locale) => {
  checkLocale(locale);
  const inStyle = (style: Style): { counted: Intl.RelativeTimeFormat; now: string } => ({
    counted: new Intl.RelativeTimeFormat(locale, { style }),
    now: new Intl.RelativeTimeFormat(locale, { style, numeric: "auto" }).format(0, "second"),
  });
  return { long: inStyle("long"), short: inStyle("short"), narrow: inStyle("narrow") };
});

/**
 * Writes how far an instant is from now, in its largest whole unit and the words of `Intl.RelativeTimeFormat`. A month
 * is 30 days and a year 365. It never says "yesterday", which needs a calendar.
 *
 * ```js
 * [-259200, 0, 7200].map((instant) => timeAgo(instant, { now: 0 })); // → ["3 days ago", "now", "in 2 hours"]
 * ```
 */
export function timeAgo(instant: Timestamp, options: TimeAgoOptions = {}): string {
  checkOptions(options);
  const { now, locale, style = "long" } = options;
  if (style !== "long") checkChoice(style, "style", STYLES);
  const ahead =
    toMilliseconds(instant, "the instant") - (now === undefined ? Date.now() : toMilliseconds(now, "now"));
  const distance = (Math.abs(ahead) + SLACK_MILLISECONDS) / 1000;
  const { name, seconds, most } = largestUnitIn(distance);
  const count = Math.min(Math.floor(distance / seconds), most);
  if (locale === undefined && style === "long" && count < 1000) return inEnglish(count, name, ahead > 0);

  if (locale !== undefined) checkString(locale, "locale");
  const formats = formatsOf(locale ?? "en")[style];
  return count === 0 ? formats.now : formats.counted.format(ahead > 0 ? count : -count, name);
}

function largestUnitIn(distance: number): Unit {
  let index = 0;
  while (index < UNITS.length - 1 && distance < (UNITS[index] as Unit).seconds) index++;
  return UNITS[index] as Unit;
}

/** What `Intl` would write, many times faster. */
function inEnglish(count: number, unit: string, isAhead: boolean): string {
  if (count === 0) return "now";
  const length = count + " " + unit + (count === 1 ? "" : "s");
  return isAhead ? "in " + length : length + " ago";
}
