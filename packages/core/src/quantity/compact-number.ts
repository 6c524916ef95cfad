import { checkChoice, checkCount, checkOptions, checkString, expected } from "../input/check.js";
import { checkLocale } from "../input/locale.js";
import { SIGNS, type Sign, signText } from "../number/sign.js";
import { cached } from "../runtime/cache.js";

export interface CompactNumberOptions {
  /** The number of decimals, at most 20. Default: as many as two significant digits need. */
  readonly precision?: number | undefined;
  readonly sign?: Sign | undefined;
  /** A BCP 47 tag. Default: English. */
  readonly locale?: string | undefined;
}

/** The most that `Intl` takes on every runtime. */
export const MAX_COMPACT_PRECISION = 20;

const ENGLISH_SUFFIXES = ["", "K", "M", "B", "T"];

/** A locale's formats, by their other settings. */
const formatsOf = /* @__PURE__ */ cached((locale) => {
  checkLocale(locale);
  return new Map<string, Intl.NumberFormat>();
});

/**
 * Writes a count in the short compact notation of `Intl.NumberFormat`.
 *
 * ```js
 * [1234, 999999, 2.5e9].map((count) => compactNumber(count)); // → ["1.2K", "1M", "2.5B"]
 * ```
 */
export function compactNumber(value: number | bigint, options: CompactNumberOptions = {}): string {
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw new TypeError(expected("value", "a number or a bigint", value));
  }
  if (Number.isNaN(value)) throw new RangeError(expected("value", "a finite or an infinite number", value));
  checkOptions(options);
  const { precision, sign = "-", locale } = options;
  if (precision !== undefined) checkCount(precision, "precision", 0, MAX_COMPACT_PRECISION);
  checkChoice(sign, "sign", SIGNS);
  const isNegative = value < 0 || Object.is(value, -0);
  const quick =
    locale === undefined && precision === undefined ? inEnglish(Math.abs(Number(value))) : undefined;
  if (quick !== undefined) return signText(isNegative, sign) + quick;
  const text = intlFormat(locale === undefined ? "en" : locale, precision, sign === "+").format(value);
  return sign === " " && !isNegative ? ` ${text}` : text;
}

/** What `Intl` would write, or nothing for a figure that is next to a tie or to the next suffix. */
function inEnglish(size: number): string | undefined {
  if (!(size >= 1 && size < 1e15)) return undefined;
  let step = 0;
  let figure = size;
  for (; figure >= 1000; step++) figure /= 1000;
  const shift = figure < 10 ? 10 : 1;
  const rounded = Math.round(figure * shift);
  const isSure = rounded < 1000 && Math.abs(rounded - figure * shift) < 0.499;
  return isSure ? rounded / shift + (ENGLISH_SUFFIXES[step] as string) : undefined;
}

function intlFormat(locale: string, precision: number | undefined, hasPlus: boolean): Intl.NumberFormat {
  checkString(locale, "locale");
  const formats = formatsOf(locale);
  const key = `${precision} ${hasPlus}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, {
      notation: "compact",
      minimumFractionDigits: precision,
      maximumFractionDigits: precision,
      signDisplay: hasPlus ? "always" : "auto",
    });
  formats.set(key, format);
  return format;
}
