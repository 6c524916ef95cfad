import { checkChoice, checkOptions, checkString } from "../input/check.js";
import { describe } from "../input/describe.js";
import { exactDigits } from "../number/round.js";
import { BYTE_MODES, type ByteMode } from "./format-bytes.js";
import { readFigure, type Unclear } from "./read-figure.js";
import { separatorsOf } from "./separators.js";

export interface ParseBytesOptions {
  /** `"iec"` reads `k` and `kB` as 1,024, as `du -h`, Docker and the JVM mean them. Default: `"decimal"`. */
  readonly mode?: ByteMode | undefined;
  /** A BCP 47 tag, for the decimal mark and the one between groups. */
  readonly locale?: string | undefined;
}

/** A longer number is refused, which keeps the exact arithmetic quick. */
const MAX_FIGURE = 1000;

/** From kilo up. An IEC prefix has the same first two letters: kibi, mebi. */
const PREFIXES = ["kilo", "mega", "giga", "tera", "peta", "exa", "zetta", "yotta", "ronna", "quetta"];

const SIZE = /^(\s*[-+−]?\s*)([\d.,٫٬_'’\s]*)(?:e([-+]?\d+)\s*)?(.*)/is;

/**
 * Reads a size as people and tools write it, and gives the nearest whole number of bytes. Bits, an unknown unit, an
 * unclear number or a result past the safe integers is a `RangeError`.
 *
 * ```js
 * ["1.5 GB", "512k", "1,5 MiB"].map((text) => parseBytes(text)); // → [1.5e9, 512000, 1572864]
 * ```
 */
export function parseBytes(text: string, options: ParseBytesOptions = {}): number {
  checkString(text, "the size");
  checkOptions(options);
  const { mode = "decimal", locale } = options;
  checkChoice(mode, "mode", BYTE_MODES);
  const separators = locale === undefined ? undefined : separatorsOf(locale);
  const unclear: Unclear = (cause, index) =>
    new RangeError(`Cannot read ${describe(text)} as a size: ${cause} (at position ${index})`);

  const [, sign = "", marked = "", power = "0", unit = ""] = SIZE.exec(text) as string[];
  const [figure, start] = [marked.trimEnd(), sign.length];
  if (!/\d/.test(figure)) throw unclear('expected a number, as in "1.5 GB"', start);
  if (figure.length > MAX_FIGURE || Math.abs(Number(power)) > MAX_FIGURE) {
    throw unclear(`expected a number of at most ${MAX_FIGURE} digits`, start);
  }
  const { digits, exponent } = readFigure(figure, separators, (cause, index) =>
    unclear(cause, start + index),
  );
  const unitBytes = bytesIn(unit.trimEnd().toLowerCase(), mode);
  if (unitBytes === undefined) throw unclear(unknownUnit(unit.trimEnd()), text.length - unit.length);

  const bytes = Number(exactDigits(digits * unitBytes, exponent + Number(power)));
  if (!Number.isSafeInteger(bytes)) throw unclear(`expected at most ${Number.MAX_SAFE_INTEGER} bytes`, start);
  return /[-−]/.test(sign) && bytes > 0 ? -bytes : bytes;
}

/** The bytes in a unit that is written in lower case. */
function bytesIn(unit: string, mode: ByteMode): bigint | undefined {
  const prefix = unit.replace(/(?:b|[ -]?bytes?)$/, "");
  if (prefix === "") return 1n;
  for (const [index, name] of PREFIXES.entries()) {
    const step = BigInt(index + 1);
    if (prefix === name[0] || prefix === name) return (mode === "iec" ? 1024n : 1000n) ** step;
    if (prefix === `${name[0]}i` || prefix === `${name.slice(0, 2)}bi`) return 1024n ** step;
  }
  return undefined;
}

function unknownUnit(unit: string): string {
  if (/(?:bits?(?:\/s)?|bps)$/i.test(unit))
    return `${describe(unit)} counts bits; divide by 8, and give bytes`;
  return `unknown unit ${describe(unit)}; use one such as B, kB, MB or GiB`;
}
