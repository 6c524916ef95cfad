import { checkCount, checkOptions } from "../input/check.js";
import { fixed, significant } from "../number/round.js";
import { type Duration, toSeconds } from "./duration.js";

export interface ShortDurationOptions {
  /** How many neighbouring units to keep, from the largest. Default: 2. */
  readonly units?: number | undefined;
}

const UNITS = [
  { symbol: "y", seconds: 31_536_000 },
  { symbol: "d", seconds: 86_400 },
  { symbol: "h", seconds: 3600 },
  { symbol: "m", seconds: 60 },
  { symbol: "s", seconds: 1 },
];

/** Each is a thousandth of the one before it. */
const SMALL_UNITS = ["s", "ms", "μs", "ns"];

/** As a double, 4.35 hours falls just short of 4h 21m. Like Python's `timedelta`, this counts to the microsecond. */
const HALF_A_MICROSECOND = 5e-7;

/**
 * Writes a duration in `y d h m s`, with a year of 365 days. What is below the last unit is dropped. Under a minute
 * it is one figure of up to three significant digits.
 *
 * ```js
 * [0.25, 3930, 273600].map((seconds) => shortDuration(seconds)); // → ["250ms", "1h 5m", "3d 4h"]
 * ```
 */
export function shortDuration(duration: Duration, options: ShortDurationOptions = {}): string {
  checkOptions(options);
  const { units = 2 } = options;
  if (units !== Infinity) checkCount(units, "units", 1, Infinity);
  const seconds = toSeconds(duration);
  if (seconds === 0) return "0s";
  const length = Math.abs(seconds);
  const text = length < 60 ? underAMinute(length) : inUnits(Math.floor(length + HALF_A_MICROSECOND), units);
  return seconds < 0 ? "-" + text : text;
}

function underAMinute(seconds: number): string {
  const { digits, exponent } = significant(seconds, 3);
  const step = Math.min(Math.max(Math.ceil(-exponent / 3), 0), SMALL_UNITS.length - 1);
  const figure = Number(`${digits}e${exponent - 2 + 3 * step}`);
  return step === 0 && figure === 60 ? "1m" : figure + (SMALL_UNITS[step] as string);
}

function inUnits(whole: number, units: number): string {
  const largest = UNITS.findIndex(({ seconds }) => whole >= seconds);
  let text = "";
  let rest = whole;
  for (const { symbol, seconds } of UNITS.slice(largest, largest + units)) {
    const below = rest % seconds;
    if (rest > below) text += (text && " ") + fixed((rest - below) / seconds, 0) + symbol;
    rest = below;
  }
  return text;
}
