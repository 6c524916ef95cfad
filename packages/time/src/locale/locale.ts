import { expected } from "@fmt/core/kit";

type Weekday = 0 | 1 | 2 | 3 | 4 | 5 | 6;
type Month = Weekday | 7 | 8 | 9 | 10 | 11;

interface NameOptions {
  width?: "narrow" | "short" | "abbreviated" | "wide";
  context?: "formatting" | "standalone";
}

interface LayoutOptions {
  width?: "full" | "long" | "medium" | "short";
}

type DayPeriod = "am" | "pm" | "midnight" | "noon" | "morning" | "afternoon" | "evening" | "night";

export type UnitToken =
  | `x${"Years" | "Months" | "Weeks" | "Days" | "Hours" | "Minutes" | "Seconds"}`
  | `aboutX${"Years" | "Months" | "Weeks" | "Hours"}`
  | `lessThanX${"Minutes" | "Seconds"}`
  | `${"over" | "almost"}XYears`
  | "halfAMinute";

/** A locale of date-fns, as far as it is used here. Its own types do not compile in every toolchain. */
export interface DateFnsLocale {
  code: string;
  formatDistance(
    token: UnitToken,
    count: number,
    options?: { addSuffix?: boolean; comparison?: -1 | 0 | 1 },
  ): string;
  formatLong: Record<"date" | "time" | "dateTime", (options: LayoutOptions) => string>;
  localize: {
    day(weekday: Weekday, options?: NameOptions): string;
    month(month: Month, options?: NameOptions): string;
    dayPeriod(period: DayPeriod, options?: NameOptions): string;
    ordinalNumber(count: number, options?: { unit?: "date" }): string;
    era?: unknown;
    quarter?: unknown;
    preprocessor?: unknown;
  };
  formatRelative?: unknown;
  match?: unknown;
  options?: unknown;
}

/** A BCP 47 tag such as `"de-CH"`, or a locale of date-fns. */
export type TimeLocale = string | DateFnsLocale;

/** Whether `Intl` has a language. For one that it lacks, it would quietly use the host's. */
export function isKnownToIntl(tag: string): boolean {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  } catch (error) {
    // The tag is malformed.
    if (error instanceof RangeError) return false;
    throw error;
  }
}

export function checkTag(tag: string): void {
  if (isKnownToIntl(tag)) return;
  throw new RangeError(expected("locale", 'a BCP 47 tag that this runtime knows, such as "de-DE"', tag));
}

export function checkDateFnsLocale(locale: DateFnsLocale): void {
  if (locale?.localize && locale.formatLong && locale.formatDistance !== undefined) return;
  const rule = 'a BCP 47 tag such as "de", or a date-fns locale, such as de from "date-fns/locale/de"';
  throw new TypeError(expected("locale", rule, locale));
}
