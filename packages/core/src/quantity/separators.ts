import { checkLocale } from "../input/locale.js";

export interface Separators {
  readonly locale: string;
  /** What stands for the decimal point. */
  readonly point: string;
  /** What stands between groups of digits. */
  readonly group: string;
}

/** `Intl` is slow to ask, and most programs have one locale. */
let last: Separators | undefined;

export function separatorsOf(locale: string): Separators {
  if (last?.locale === locale) return last;
  checkLocale(locale);
  const parts = new Intl.NumberFormat(locale).formatToParts(1_000_000.5);
  const part = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? "";
  last = { locale, point: part("decimal"), group: part("group") };
  return last;
}
