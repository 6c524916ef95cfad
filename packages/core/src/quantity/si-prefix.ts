import { checkBoolean, checkChoice, checkCount, checkOptions, expected } from "../input/check.js";
import { SIGNS, type Sign } from "../number/sign.js";
import { IEC_NAMES, IEC_SYMBOLS, SI_NAMES, SI_SYMBOLS } from "./prefixes.js";
import { quickSiPrefix } from "./quick-sizes.js";
import { DEFAULT_PRECISION, DEFAULT_THRESHOLD, siText } from "./si-text.js";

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

const MODES = ["decimal", "binary", "iec"];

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
  if (options !== undefined) return withOptions(value, options);
  return (typeof value === "number" && quickSiPrefix(value)) || siText(value, 1000, SI_SYMBOLS);
}

function withOptions(value: number | bigint, options: SiPrefixOptions): string {
  checkOptions(options);
  const {
    mode = "decimal",
    precision = DEFAULT_PRECISION,
    threshold = DEFAULT_THRESHOLD,
    sign = "-",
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
  const prefixes = mode === "iec" ? (fullNames ? IEC_NAMES : IEC_SYMBOLS) : fullNames ? SI_NAMES : SI_SYMBOLS;
  const text = siText(value, mode === "decimal" ? 1000 : 1024, prefixes, sign, precision, threshold);
  return asciiOnly ? text.replace("μ", "u") : text;
}
