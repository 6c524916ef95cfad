import { expected } from "@fmt/core/internal";
import type { Locale } from "date-fns/locale";

export function checkLocale(locale: Locale): void {
  if (locale?.localize && locale.formatLong && locale.formatDistance !== undefined) return;
  throw new TypeError(expected("locale", 'a date-fns locale, such as de from "date-fns/locale/de"', locale));
}
