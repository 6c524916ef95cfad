import type { Duration } from "@fmt/core";
import { checkCount, checkOptions, toSeconds } from "@fmt/core/kit";
import type { TimeLocale } from "../locale/locale.js";
import { type UnitWriter, unitWriterFor } from "../locale/unit-words.js";
import { UNITS, type Unit } from "./units.js";

export interface PrintSecondsOptions {
  /** The most units to show, from the largest down. The default is all six. */
  readonly prec?: number | undefined;
  /** A BCP 47 tag or a date-fns locale, for the names of the units. The default is English. */
  readonly locale?: TimeLocale | undefined;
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
export function printSeconds(
  duration: Duration,
  options: PrintSecondsOptions | number = UNITS.length,
): string {
  if (typeof options === "number") return spellOut(duration, options, undefined);
  checkOptions(options);
  const { prec = UNITS.length, locale } = options;
  return spellOut(duration, prec, locale === undefined ? undefined : unitWriterFor(locale));
}

function spellOut(duration: Duration, prec: number, write: UnitWriter | undefined): string {
  if (prec !== UNITS.length) checkCount(prec, "prec", 1, Infinity);
  const seconds = toSeconds(duration);

  // Rounding comes first, so that it can carry: 59.9999 seconds are a minute.
  const size = Math.abs(seconds);
  const milliseconds = Number.isInteger(size) ? 0 : toMilliseconds(size % 1);
  let rest = Math.floor(size) + (milliseconds === 1000 ? 1 : 0);

  let text = "";
  let shown = 0;
  for (let index = 0; index < UNITS.length && shown < prec; index++) {
    const unit = UNITS[index] as Unit;
    const isLast = unit.seconds === 1;
    if (rest < unit.seconds && !isLast) continue;
    let count = Math.floor(rest / unit.seconds);
    // Beyond the safe integers the product is rounded, and only the slower `%` is exact.
    rest = rest > Number.MAX_SAFE_INTEGER ? rest % unit.seconds : rest - count * unit.seconds;
    if (isLast && milliseconds > 0) count = (count * 1000 + (milliseconds % 1000)) / 1000;
    if (count === 0) continue;
    text += write ? (shown > 0 ? ", " : "") + write(count, unit) : inEnglish(count, index, shown > 0);
    shown++;
  }
  if (shown === 0) return write ? write(0, UNITS.at(-1) as Unit) : "0 seconds";
  return seconds < 0 ? `-${text}` : text;
}

/** Rounds a fraction of a second by its exact value. Only odd sixteenths are ties, and they go to even. */
function toMilliseconds(fraction: number): number {
  const rounded = Math.round(Number(fraction.toFixed(3)) * 1000);
  return (fraction * 16) % 2 === 1 ? rounded - (rounded % 2) : rounded;
}

/** Counts below this are all that any unit but the year can have. */
const USUAL_COUNTS = 60;

/** For each unit, "1 hour", "2 hours" and so on, with and without a comma before: joining is most of the work. */
let phrases: readonly { readonly first: string[]; readonly later: string[] }[] | undefined;

function inEnglish(count: number, unitIndex: number, hasComma: boolean): string {
  if (count >= USUAL_COUNTS || !Number.isInteger(count))
    return phrase(count, UNITS[unitIndex] as Unit, hasComma);
  phrases ??= UNITS.map((unit) => ({ first: usualPhrases(unit, false), later: usualPhrases(unit, true) }));
  const { first, later } = phrases[unitIndex] as (typeof phrases)[number];
  return (hasComma ? later : first)[count] as string;
}

function usualPhrases(unit: Unit, hasComma: boolean): string[] {
  return Array.from({ length: USUAL_COUNTS }, (_, count) => phrase(count, unit, hasComma));
}

function phrase(count: number, { name }: Unit, hasComma: boolean): string {
  const figure = count > Number.MAX_SAFE_INTEGER ? BigInt(count) : count;
  // Unlike `+`, `join` gives one flat string, which is quicker to copy into each result.
  return [hasComma ? ", " : "", figure, " ", name, count === 1 ? "" : "s"].join("");
}
