import { checkChoice, checkCount, checkOptions, expected } from "../input/check.js";
import { exactDigits, withPoint } from "../number/round.js";
import { SIGNS, type Sign, signText } from "../number/sign.js";
import { quickBytes } from "./quick-sizes.js";
import { separatorsOf } from "./separators.js";

/** Steps of 1000 (`kB`), or IEC's steps of 1024 (`KiB`). */
export type ByteMode = "decimal" | "iec";

export interface FormatBytesOptions {
  /** Default: `"decimal"`. */
  readonly mode?: ByteMode | undefined;
  /** The number of decimals. Default: as many as three significant digits need. */
  readonly precision?: number | undefined;
  readonly sign?: Sign | undefined;
  /** A BCP 47 tag, for the decimal mark. */
  readonly locale?: string | undefined;
}

interface Scale {
  readonly base: number;
  /** The unit of each step, from none, with the space before it. */
  readonly units: readonly string[];
}

export const BYTE_MODES: readonly ByteMode[] = ["decimal", "iec"];

const DECIMAL: Scale = {
  base: 1000,
  units: [" B", " kB", " MB", " GB", " TB", " PB", " EB", " ZB", " YB", " RB", " QB"],
};
const IEC: Scale = {
  base: 1024,
  units: [" B", " KiB", " MiB", " GiB", " TiB", " PiB", " EiB", " ZiB", " YiB", " RiB", " QiB"],
};
const LAST_STEP = 10;

/**
 * Writes a size as people expect it: up to three significant digits, and a unit. A tie goes to the even digit.
 *
 * ```js
 * [formatBytes(1337), formatBytes(999999), formatBytes(1024, { mode: "iec" })]; // → ["1.34 kB", "1 MB", "1 KiB"]
 * ```
 */
export function formatBytes(value: number | bigint, options?: FormatBytesOptions): string {
  // The commonest call has nothing to check, and is small enough for the engine to inline.
  const quick = options === undefined && typeof value === "number" && quickBytes(value);
  return quick || withOptions(value, options);
}

function withOptions(value: number | bigint, options: FormatBytesOptions = {}): string {
  if (typeof value !== "bigint" && !Number.isFinite(value)) {
    throw new (typeof value === "number" ? RangeError : TypeError)(
      expected("value", "a finite number or a bigint", value),
    );
  }
  checkOptions(options);
  const { mode, precision, sign, locale } = options;
  if (mode !== undefined) checkChoice(mode, "mode", BYTE_MODES);
  if (precision !== undefined) checkCount(precision, "precision");
  if (sign !== undefined) checkChoice(sign, "sign", SIGNS);
  const size = value < 0 ? -value : value;
  const quick = mode !== "iec" && precision === undefined && typeof size === "number" && quickBytes(size);
  const text = quick || sizeText(size, mode === "iec" ? IEC : DECIMAL, precision);
  return (
    signText(value < 0, sign ?? "-") +
    (locale === undefined ? text : text.replace(".", separatorsOf(locale).point))
  );
}

function sizeText(size: number | bigint, scale: Scale, precision: number | undefined): string {
  const { base, units } = scale;
  let step = 0;
  let figure = Number(size);
  for (; figure >= base && step < LAST_STEP; step++) figure /= base;

  if (step === 0 && Number.isInteger(figure)) return figure + " B";
  for (; ; step++, figure = 1) {
    const places = precision ?? Math.max(2 - Math.floor(Math.log10(figure)), 0);
    const text = withPoint(digitsAt(size, base, step, places), places);
    if (Number(text) >= base && step < LAST_STEP) continue;
    return (precision === undefined && places > 0 ? text.replace(/\.?0+$/, "") : text) + units[step];
  }
}

/** The digits of `size / base ** step` with `places` decimals, exactly. */
function digitsAt(size: number | bigint, base: number, step: number, places: number): string {
  if (base === 1000) return exactDigits(size, places - 3 * step);
  if (typeof size === "number") return exactDigits(size / 2 ** (10 * step), places);
  // To divide by 2ⁿ is to multiply by 5ⁿ and move the point.
  return exactDigits(size * 5n ** BigInt(10 * step), places - 10 * step);
}
