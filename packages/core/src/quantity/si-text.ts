import { fixed, POWERS_OF_TEN, significant, withPoint } from "../number/round.js";
import { type Sign, signText } from "../number/sign.js";
import type { Prefixes } from "./prefixes.js";

export const DEFAULT_PRECISION = 1;
export const DEFAULT_THRESHOLD = 1.1;

/** There are ten prefixes each way. A step counts them: 1 is kilo, 2 is mega and -1 is milli. */
const LAST_STEP = 10;

/** `siPrefix` without the checks of its arguments. */
export function siText(
  quantity: number | bigint,
  base: 1000 | 1024,
  prefixes: Prefixes,
  sign: Sign = "-",
  precision = DEFAULT_PRECISION,
  threshold = DEFAULT_THRESHOLD,
): string {
  const start = signText(quantity < 0, sign);
  const exact = quantity < 0 ? -quantity : quantity;
  const value = Number(exact);
  if (typeof exact === "number" && !Number.isFinite(value)) return start + (value > 0 ? "inf" : "nan");

  let step = value > 0 && value < 1 ? -1 : 0;
  while (step < 0 && step >= -LAST_STEP && figureAt(value, step, base) < threshold) step--;
  while (step >= 0 && step <= LAST_STEP && figureAt(value, step + 1, base) >= threshold) step++;
  if (step === 0 && Number.isInteger(value)) return start + fixed(value, 0);

  for (; step <= LAST_STEP; step++) {
    const figure = figureAt(value, step, base);
    const text = fixed(figure, precision);
    const size = step < 0 ? 1000 : base;
    // The step from milli to no prefix comes at 1, whatever the threshold.
    const limit = step === -1 ? 1 : threshold;
    if ((figure + 1) / size >= limit && Number(text) / size >= limit) continue;
    if (step < -LAST_STEP) break;
    return start + text + prefixes[step + LAST_STEP];
  }
  return start + (base === 1024 && step > 0 ? powerOfTwo(exact, precision) : powerOfTen(exact, precision));
}

/** Below 1 the steps are always of 1000: there are no binary prefixes for fractions. */
function figureAt(value: number, step: number, base: number): number {
  const power = POWERS_OF_TEN[3 * Math.abs(step)] as number;
  return step < 0 ? value * power : value / (base === 1000 ? power : 1024 ** step);
}

/** Writes a positive value like `1.2E+49`. */
function powerOfTen(value: number | bigint, precision: number): string {
  const { digits, exponent } = significant(value, precision + 1);
  return withPoint(digits, precision) + (exponent < 0 ? "E" : "E+") + exponent;
}

/** Writes a value of 1 or more like `1.2*2^120`. */
function powerOfTwo(exact: number | bigint, precision: number): string {
  const value = BigInt(typeof exact === "number" ? Math.floor(exact) : exact);
  const exponent = value.toString(2).length - 1;
  const figure = fixed(Number(value >> BigInt(exponent - 52)) / 2 ** 52, precision);
  return figure[0] === "2" ? `${fixed(1, precision)}*2^${exponent + 1}` : `${figure}*2^${exponent}`;
}
