// Engines turn a number into text in a slow call into their runtime. Putting its digits into the buffer is several
// times faster.
import { putCode, putDigits, putLastThree, takeShortText } from "../runtime/text-buffer.js";

/** The buffer takes figures that are below this, with at most `MAX_QUICK_PLACES` decimals. */
export const QUICK_LIMIT = 1e9;
export const MAX_QUICK_PLACES = 6;

const COMMA = 0x2c;
const POINT = 0x2e;

/** How many digits a whole number below `QUICK_LIMIT` has. A sum has no branch for the processor to guess wrong. */
export function digitCount(whole: number): number {
  return (
    1 +
    +(whole >= 10) +
    +(whole >= 100) +
    +(whole >= 1e3) +
    +(whole >= 1e4) +
    +(whole >= 1e5) +
    +(whole >= 1e6) +
    +(whole >= 1e7) +
    +(whole >= 1e8)
  );
}

/** Puts a whole number below `QUICK_LIMIT`. */
export function putWhole(at: number, whole: number, hasCommas: boolean): number {
  let end = at;
  if (whole >= 1000) {
    if (whole >= 1e6) end = putGroup(end, (whole / 1e6) | 0, hasCommas);
    end = putGroup(end, (whole / 1000) | 0, hasCommas);
  }
  // Of 0, the zero that was put counts after all.
  return putLastThree(end, whole) + +(whole === 0);
}

function putGroup(at: number, whole: number, hasCommas: boolean): number {
  const end = putLastThree(at, whole);
  return hasCommas ? putCode(end, COMMA) : end;
}

/** Puts a point and `places` decimals, unless there are none. */
export function putFraction(at: number, fraction: number, places: number): number {
  return places === 0 ? at : putDigits(putCode(at, POINT), fraction, places);
}

/** Writes `scaled / scale`, for a whole `scaled` and `scale` = 10^`places`. Past the limits, it gives nothing. */
export function quickDigits(scaled: number, scale: number, places: number): string | undefined {
  const quotient = scaled / scale;
  if (!(quotient < QUICK_LIMIT && places <= MAX_QUICK_PLACES)) return undefined;
  const whole = quotient | 0;
  return takeShortText(putFraction(putWhole(0, whole, false), scaled - whole * scale, places));
}
