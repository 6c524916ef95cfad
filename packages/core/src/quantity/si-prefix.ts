import { checkBoolean, checkChoice, checkCount, checkOptions, expected } from "../input/check.js";
import { fixed } from "../number/round.js";
import { SIGNS, type Sign, signText } from "../number/sign.js";
import { powerOfTen, powerOfTwo } from "./exponent-notation.js";
import { LAST_STEP, prefixName, prefixSymbol } from "./prefixes.js";

export interface SiPrefixOptions {
  /** Steps of 1000 (`k`, the default), of 1024 with the same prefixes, or of 1024 with IEC's (`Ki`). */
  readonly mode?: "decimal" | "binary" | "iec" | undefined;
  /** The number of decimals. Default: 1. */
  readonly precision?: number | undefined;
  /** A prefix applies from this many times its value. Default: 1.1. */
  readonly threshold?: number | undefined;
  readonly sign?: Sign | undefined;
  /** Writes `u` for `μ`. */
  readonly asciiOnly?: boolean | undefined;
  /** Writes `1.2 giga` for `1.2G`. */
  readonly fullNames?: boolean | undefined;
}

/** The options, checked and with their defaults. */
export type SiStyle = { readonly [Key in keyof SiPrefixOptions]-?: NonNullable<SiPrefixOptions[Key]> };

export const DEFAULT_SI_STYLE: SiStyle = {
  mode: "decimal",
  precision: 1,
  threshold: 1.1,
  sign: "-",
  asciiOnly: false,
  fullNames: false,
};

const MODES = ["decimal", "binary", "iec"];

const THOUSANDS = [1, 1e3, 1e6, 1e9, 1e12, 1e15, 1e18, 1e21, 1e24, 1e27, 1e30, 1e33];

/**
 * Writes a quantity with an SI or IEC prefix. Add the unit yourself.
 *
 * ```js
 * `${siPrefix(1288490189, { mode: "iec" })}B`; // → "1.2GiB"
 * ```
 */
export function siPrefix(value: number | bigint, options?: SiPrefixOptions): string {
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw new TypeError(expected("value", "a number or a bigint", value));
  }
  return siText(value, options === undefined ? DEFAULT_SI_STYLE : readOptions(options));
}

function readOptions(options: SiPrefixOptions): SiStyle {
  checkOptions(options);
  const {
    mode = DEFAULT_SI_STYLE.mode,
    precision = DEFAULT_SI_STYLE.precision,
    threshold = DEFAULT_SI_STYLE.threshold,
    sign = DEFAULT_SI_STYLE.sign,
    asciiOnly = false,
    fullNames = false,
  } = options;
  checkChoice(mode, "mode", MODES);
  checkCount(precision, "precision");
  if (!Number.isFinite(threshold) || threshold <= 0) {
    throw new (typeof threshold === "number" ? RangeError : TypeError)(
      expected("threshold", "a number above 0", threshold),
    );
  }
  checkChoice(sign, "sign", SIGNS);
  checkBoolean(asciiOnly, "asciiOnly");
  checkBoolean(fullNames, "fullNames");
  return { mode, precision, threshold, sign, asciiOnly, fullNames };
}

export function siText(value: number | bigint, style: SiStyle): string {
  return signText(value < 0, style.sign) + unsigned(value < 0 ? -value : value, style);
}

function unsigned(exact: number | bigint, style: SiStyle): string {
  const { precision, threshold } = style;
  const value = Number(exact);
  if (value === 0) return "0";
  if (!Number.isFinite(value) && typeof exact === "number") return Number.isNaN(value) ? "nan" : "inf";

  const base = style.mode === "decimal" ? 1000 : 1024;
  let step = value < 1 ? -1 : 0;
  while (step < 0 && step >= -LAST_STEP && figureAt(value, step, base) < threshold) step--;
  while (step >= 0 && step <= LAST_STEP && figureAt(value, step + 1, base) >= threshold) step++;
  if (step === 0 && Number.isInteger(value)) return fixed(value, 0);

  for (; step <= LAST_STEP; step++) {
    const figure = figureAt(value, step, base);
    // The step from milli to no prefix comes at 1, whatever the threshold.
    if (roundsUpTo(figure, precision, step < 0 ? 1000 : base, step === -1 ? 1 : threshold)) continue;
    if (step < -LAST_STEP) break;
    return step === 0 ? fixed(figure, precision) : fixed(figure, precision) + prefixAt(step, style);
  }
  return base === 1024 && step > 0 ? powerOfTwo(exact, precision) : powerOfTen(exact, precision);
}

/** Below 1 the steps are always of 1000: there are no binary prefixes for fractions. */
function figureAt(value: number, step: number, base: number): number {
  if (step < 0) return value * (THOUSANDS[-step] as number);
  if (base === 1000) return value / (THOUSANDS[step] as number);
  let figure = value;
  for (let count = 0; count < step; count++) figure /= 1024;
  return figure;
}

function roundsUpTo(figure: number, precision: number, base: number, threshold: number): boolean {
  return (figure + 1) / base >= threshold && Number(fixed(figure, precision)) / base >= threshold;
}

function prefixAt(step: number, { mode, asciiOnly, fullNames }: SiStyle): string {
  const isIec = mode === "iec";
  if (fullNames) return ` ${prefixName(step, isIec)}`;
  const symbol = prefixSymbol(step, isIec);
  return asciiOnly && symbol === "μ" ? "u" : symbol;
}
