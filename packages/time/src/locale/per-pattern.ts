import { cached, checkString } from "@fmt/core/kit";
import { dateFnsWords } from "./date-fns-words.js";
import type { DateWords } from "./date-words.js";
import { intlWords } from "./intl-words.js";
import type { TimeLocale } from "./locale.js";
import { perLocale } from "./per-locale.js";

/** Remembers what `compile` makes of each pattern, in each locale. With no locale, it is given no words. */
export function perPattern<Compiled extends object>(
  compile: (pattern: string, words: DateWords | undefined) => Compiled,
): (fmt: string, locale?: TimeLocale) => Compiled {
  const inC = cached((pattern) => compile(pattern, undefined));
  const inLocale = perLocale((locale) => {
    const words = typeof locale === "string" ? intlWords(locale) : dateFnsWords(locale);
    return cached((pattern) => compile(pattern, words));
  });
  return (fmt, locale) => {
    checkString(fmt, "fmt");
    return locale === undefined ? inC(fmt) : inLocale(locale)(fmt);
  };
}
