import { type DateFnsLocale, isKnownToIntl, type TimeLocale, type UnitToken } from "./locale.js";
import { perLocale } from "./per-locale.js";

/** A unit of time, as `Intl` and date-fns each call it. */
export interface NamedUnit {
  readonly name: string;
  readonly token: UnitToken;
}

/** Writes a count of a unit, such as "2 Stunden". */
export type UnitWriter = (count: number, unit: NamedUnit) => string;

/**
 * date-fns words a distance, which in most languages is not a plain count: it has "годину" for "година", and
 * "kelios sekundės" for any few seconds. In these its words are right, or `Intl` has none in the script.
 */
const SOUND_LOCALES =
  "bg ca ckb da de de-AT en en-AU en-GB en-IE en-IN en-NZ en-US en-ZA eo es gl hu hy id ja ja-Hira ka kk ko ms ru th tr vi";

export const unitWriterFor: (locale: TimeLocale) => UnitWriter = /* @__PURE__ */ perLocale((locale) =>
  typeof locale === "string" ? intlWriter(locale) : dateFnsWriter(locale),
);

function intlWriter(tag: string): UnitWriter {
  const formats: Record<string, Intl.NumberFormat> = {};
  return (count, { name }) => {
    formats[name] ??= new Intl.NumberFormat(tag, {
      style: "unit",
      unit: name,
      unitDisplay: "long",
      useGrouping: false,
    });
    return formats[name].format(count);
  };
}

function dateFnsWriter(locale: DateFnsLocale): UnitWriter {
  const isKnown = isKnownToIntl(locale.code);
  const isSound = !isKnown || SOUND_LOCALES.split(" ").includes(locale.code);
  const byIntl = intlWriter(isKnown ? locale.code : "en");
  return (count, unit) => {
    const own = distanceIn(locale, count, unit);
    if (own !== undefined && isSound) return own;
    // Where the two agree on the words, the locale keeps its own spaces.
    const judged = byIntl(count, unit);
    return own !== undefined && withoutSpaces(own) === withoutSpaces(judged) ? own : judged;
  };
}

function distanceIn(locale: DateFnsLocale, count: number, { token }: NamedUnit): string | undefined {
  // A date-fns locale counts only in whole numbers: Swedish makes "undefined sekunder" of 1.5.
  if (!Number.isSafeInteger(count)) return undefined;
  try {
    return locale.formatDistance(token, count);
  } catch (error) {
    // The locale has no word for the unit, as Kannada has none for weeks.
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

function withoutSpaces(text: string): string {
  return text.replace(/\s/g, "");
}
