import { checkString, expected } from "./check.js";

/** Refuses a tag that the runtime does not know, for which `Intl` would quietly use the host's locale. */
export function checkLocale(locale: unknown): asserts locale is string {
  checkString(locale, "locale");
  try {
    if (Intl.NumberFormat.supportedLocalesOf(locale).length > 0) return;
  } catch (error) {
    // A malformed tag gets the same message as an unknown one.
    if (!(error instanceof RangeError)) throw error;
  }
  throw new RangeError(expected("locale", 'a BCP 47 tag that this runtime knows, such as "de-DE"', locale));
}
