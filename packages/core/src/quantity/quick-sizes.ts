// A size is so short that joining two ready pieces, a numeral and an ending, is quicker even than the text buffer.
// Sizes of every length come mixed, so comparisons are added up: the processor would guess a branch wrong.
import { roundIfSure } from "../number/round.js";

const UNITS = [1, 1e3, 1e6, 1e9, 1e12];
const POWERS = [1, 10, 100];

/** Numerals by their digits, for each number of decimals, and endings by their step and digit. Made on first use. */
const NUMERALS: string[] = /* @__PURE__ */ new Array(3300);
const SI_ENDINGS: string[] = /* @__PURE__ */ new Array(50);
const BYTE_ENDINGS = [" B", " kB", " MB", " GB", " TB"];

/** What `siPrefix` gives by default, or nothing for a value that is not a count, or is next to a tie or a step. */
export function quickSiPrefix(count: number): string | undefined {
  if (!isCount(count)) return undefined;
  const step = +(count >= 1.1e3) + +(count >= 1.1e6) + +(count >= 1.1e9) + +(count >= 1.1e12);
  const tenths = roundIfSure((count * 10) / (UNITS[step] as number));
  if (!(tenths < 11_000)) return undefined;
  const whole = (tenths / 10) | 0;
  return numeral(whole, 0) + siEnding(step, (tenths | 0) - whole * 10);
}

/** What `formatBytes` gives by default, or nothing for a value that is not a count, or that rounds up a digit. */
export function quickBytes(count: number): string | undefined {
  if (!isCount(count)) return undefined;
  const step = +(count >= 1e3) + +(count >= 1e6) + +(count >= 1e9) + +(count >= 1e12);
  const unit = UNITS[step] as number;
  const places = +(count < unit * 10) + +(count < unit * 100);
  // The quotient is too small for its error to make or hide a tie.
  const digits = roundHalfEven((count * (POWERS[places] as number)) / unit);
  return digits < 1000 ? numeral(digits | 0, places) + BYTE_ENDINGS[step] : undefined;
}

/** Whether it is whole, and small enough that a hundred times as much is exact. */
function isCount(value: number): boolean {
  return value >= 0 && value < 9e13 && Number.isInteger(value);
}

/** From 2^52 up a double has no fraction, so the sum is rounded, and a tie goes to even. */
function roundHalfEven(value: number): number {
  return value + 2 ** 52 - 2 ** 52;
}

/** Writes `digits`, which are below 1,100, with `places` of them as decimals and no trailing zeros. */
function numeral(digits: number, places: number): string {
  const index = places * 1100 + digits;
  NUMERALS[index] ??= String(digits / (POWERS[places] as number));
  return NUMERALS[index];
}

function siEnding(step: number, tenth: number): string {
  const index = step * 10 + tenth;
  SI_ENDINGS[index] ??= step === 0 ? "" : `.${tenth}${"kMGT"[step - 1]}`;
  return SI_ENDINGS[index];
}
