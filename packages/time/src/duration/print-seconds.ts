import type { Duration } from "@fmt/core";
import { cached, checkCount, checkOptions, fixed, toSeconds } from "@fmt/core/internal";
import type { Locale } from "date-fns/locale";
import { checkLocale } from "../locale.js";
import { SECOND, UNITS, type Unit } from "./units.js";

export interface PrintSecondsOptions {
  /** The most units to show, from the largest down. The default is all six. */
  readonly prec?: number | undefined;
  /** A date-fns locale, for the names of the units. The default is English. */
  readonly locale?: Locale | undefined;
}

/**
 * Spells out a duration in years of 365 days, weeks, days, hours, minutes and seconds. Units that are zero
 * are skipped, and those after the first `prec` are dropped. A number in place of the options is `prec`.
 *
 * ```js
 * printSeconds(1500000, 2); // → "2 weeks, 3 days"
 * ```
 */
export function printSeconds(duration: Duration, options?: PrintSecondsOptions | number, _?: never): string;
export function printSeconds(duration: Duration, options: PrintSecondsOptions | number = {}): string {
  if (typeof options === "number") options = { prec: options };
  checkOptions(options);
  const { prec = 6, locale } = options;
  checkCount(prec, "prec", 1, Infinity);
  if (locale !== undefined) checkLocale(locale);
  const seconds = toSeconds(duration);

  // Rounding comes first, so that it can carry: 59.9999 seconds are a minute.
  const size = Math.abs(seconds);
  const milliseconds = Number.isInteger(size) ? 0 : Math.round(Number(fixed(size % 1, 3)) * 1000);
  let rest = Math.floor(size) + Math.floor(milliseconds / 1000);

  let text = "";
  let shown = 0;
  for (const unit of UNITS) {
    let count = Math.floor(rest / unit.seconds);
    // Beyond the safe integers the product is rounded, and only the slower `%` is exact.
    rest = rest > Number.MAX_SAFE_INTEGER ? rest % unit.seconds : rest - count * unit.seconds;
    if (unit === SECOND) count = (count * 1000 + (milliseconds % 1000)) / 1000;
    if (count === 0) continue;
    text = shown === 0 ? spell(count, unit, locale) : `${text}, ${spell(count, unit, locale)}`;
    if (++shown === prec) break;
  }
  if (shown === 0) return spell(0, SECOND, locale);
  return seconds < 0 ? `-${text}` : text;
}

function spell(count: number, unit: Unit, locale: Locale | undefined): string {
  if (locale !== undefined) return spellIn(locale, count, unit);
  if (!Number.isInteger(count) || count >= 60) return inEnglish(count, unit);
  unit.phrases[count] ??= inEnglish(count, unit);
  return unit.phrases[count];
}

function inEnglish(count: number, unit: Unit): string {
  const figure = Number.isInteger(count) ? fixed(count, 0) : count;
  return `${figure} ${unit.name}${count === 1 ? "" : "s"}`;
}

/** A date-fns locale counts only in whole numbers: Swedish makes "undefined sekunder" of 1.5. Intl does the rest. */
function spellIn(locale: Locale, count: number, unit: Unit): string {
  try {
    if (Number.isSafeInteger(count)) return locale.formatDistance(unit.token, count);
  } catch {
    // The locale has no word for the unit, as Kannada has none for weeks.
  }
  return intlUnit(`${locale.code} ${unit.name}`).format(count);
}

const intlUnit = /* @__PURE__ */ cached((key) => {
  const [language = "", unit] = key.split(" ");
  return new Intl.NumberFormat([language, "en"], { style: "unit", unit, unitDisplay: "long" });
});
