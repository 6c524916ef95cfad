import { checkString, describe } from "@fmt/core/kit";
import { UNITS } from "./units.js";

/** Longer text is refused, which keeps the exact arithmetic quick. The largest number has 309 digits. */
const MAX_LENGTH = 1000;

/** A decimal figure, and the unit that it counts, both as written. */
interface Term {
  readonly figure: string;
  readonly unit: string;
}

/** `digits` times ten to the `exponent`. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** Builds the error for text that is unclear. */
type Unclear = (cause: string) => RangeError;

/** A comma is the point, unless just three digits follow: those could as well be thousands. */
const TERM =
  /((?:\d+(?:(?:\.|,(?!\d{3}(?!\d)))\d+)?|\.\d+)(?:e[+-]?\d{1,3})?)\s*(\p{L}*)\s*(?:,\s*(?=\S))?(?:and\s+)?/uy;
const DIRECTED = /^(?:(in)\s+)?([+−-])?(.*?)(?:(?<!\s)\s+(ago|from\s+now))?$/s;
const CLOCK = /^(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/;
const ISO =
  /^p(?:([\d.]+)y)?(?:([\d.]+)m)?(?:([\d.]+)w)?(?:([\d.]+)d)?(?:t(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?)?$/;
const MONTH = /^(mos?|mons?|mths?|months?)$/;

/** The SI prefixes below one, each a thousandth of the last. `timeDeltaString` writes any of them before "sec". */
const PREFIXES = "mμnpfazyrq";
const COMMON_FRACTIONS = [/^(ms|milliseconds?)$/, /^([uµμ]s|microseconds?)$/, /^(ns|nanoseconds?)$/];

/**
 * Reads a duration as seconds: words, short forms, a clock or ISO 8601, in any letter case. A year is
 * 365 days. A sign, `ago`, `in` or `from now` applies to the whole. Anything unclear, such as a month, is a `RangeError`.
 *
 * ```js
 * ["1h 30m", "2 weeks, 3 days", "0:43:14", "PT1.5S"].map(parseDuration); // → [5400, 1468800, 2594, 1.5]
 * ```
 */
export function parseDuration(text: string): number {
  checkString(text, "the duration");
  const unclear: Unclear = (cause) => new RangeError(`Cannot read ${describe(text)} as a duration: ${cause}`);
  if (text.length > MAX_LENGTH) throw unclear(`it is longer than ${MAX_LENGTH} characters`);

  const { body, isNegative } = withoutDirection(text.trim().toLowerCase(), unclear);
  const terms = body.startsWith("p") ? isoTerms(body, unclear) : wordTerms(body, unclear);
  const seconds = total(terms, unclear);
  if (seconds === Infinity) throw unclear("it is too large for a number");
  return isNegative && seconds !== 0 ? -seconds : seconds;
}

/** Takes off the sign, or the words that stand for one. */
function withoutDirection(text: string, unclear: Unclear): { body: string; isNegative: boolean } {
  if (text === "now") return { body: "0s", isNegative: false };
  const [, ahead, sign, body = "", after] = DIRECTED.exec(text) ?? [];
  const [first, second] = [ahead, sign, after].filter((word) => word !== undefined);
  if (second !== undefined)
    throw unclear(`${describe(first)} and ${describe(second)} both give a direction; drop one`);
  return { body, isNegative: first === "-" || first === "−" || first === "ago" };
}

/** Reads `1h30m` or `2 days, 4:25:00`. */
function wordTerms(text: string, unclear: Unclear): Term[] {
  if (text === "") throw unclear('it is empty; write one such as "1h 30m"');
  const terms: Term[] = [];
  for (let index = 0; index < text.length; index = TERM.lastIndex) {
    TERM.lastIndex = index;
    const [, figure, unit = ""] = TERM.exec(text) ?? [];
    const rest = text.slice(index);
    if (figure === undefined) throw unclear(`expected a number and a unit at ${describe(rest)}`);
    if (rest[figure.length] === ":") return withClock(terms, rest, unclear);
    if (/^,\d/.test(rest.slice(figure.length)))
      throw unclear("a comma in a number could mean decimals or thousands");
    if (unit === "") throw unclear(`${figure} has no unit; write one, as in "${figure}s" or "${figure}ms"`);
    terms.push({ figure: figure.replace(",", "."), unit });
  }
  return terms;
}

function withClock(terms: readonly Term[], clock: string, unclear: Unclear): Term[] {
  const [, hours, minutes = "", seconds = ""] = CLOCK.exec(clock) ?? [];
  if (hours === undefined) {
    throw unclear(`expected a clock of hours, minutes and seconds such as "0:43:14", got ${describe(clock)}`);
  }
  if (terms.some(({ unit }) => unitNamed(unit)?.name === "year")) {
    throw unclear(
      "years before a clock come from timeDeltaString, and are not the 365 days that are read here",
    );
  }
  return [
    ...terms,
    { figure: hours, unit: "h" },
    { figure: minutes, unit: "m" },
    { figure: seconds.replace(",", "."), unit: "s" },
  ];
}

/** Reads `P1DT12H`. Some writers give every field, so years and months may be there if they are zero. */
function isoTerms(text: string, unclear: Unclear): Term[] {
  const [match, ...figures] = ISO.exec(text.replaceAll(",", ".")) ?? [];
  if (
    match === undefined ||
    /[pt]$/.test(text) ||
    figures.some((figure) => Number.isNaN(Number(figure ?? 0)))
  ) {
    throw unclear('expected an ISO 8601 duration such as "PT1H30M"');
  }
  const [years = "0", months = "0", ...others] = figures;
  if (Number(years) !== 0) throw unclear("an ISO 8601 year has no fixed length; use days");
  if (Number(months) !== 0) throw unclear('a month has no fixed length; use days, or "PT1M" for a minute');
  return others.map((figure = "0", index) => ({ figure, unit: "wdhms".charAt(index) }));
}

/** Adds the terms exactly and rounds once. In floats, "1.1h" would be 3960.0000000000005. */
function total(terms: readonly Term[], unclear: Unclear): number {
  const seen = new Set<string>();
  const parts = terms.map(({ figure, unit: spelling }): Decimal => {
    const unit = unitNamed(spelling);
    if (MONTH.test(spelling)) throw unclear("a month has no fixed length; use days or weeks");
    if (unit === undefined)
      throw unclear(`unknown unit ${describe(spelling)}; use y, w, d, h, m, s, ms, us or ns`);
    if (seen.has(unit.name)) throw unclear(`it counts ${unit.name}s twice`);
    seen.add(unit.name);
    const { digits, exponent } = toDecimal(figure);
    return { digits: digits * BigInt(unit.seconds), exponent: exponent + (unit.exponent ?? 0) };
  });
  const least = Math.min(...parts.map((part) => part.exponent));
  const sum = parts.reduce((sum, part) => sum + part.digits * 10n ** BigInt(part.exponent - least), 0n);
  return Number(`${sum}e${least}`);
}

/** A unit's length is `seconds` times ten to the `exponent`. */
function unitNamed(spelling: string): { name: string; seconds: number; exponent?: number } | undefined {
  const step = /^.secs?$/.test(spelling)
    ? PREFIXES.indexOf(spelling.charAt(0).replace(/[uµ]/, "μ"))
    : COMMON_FRACTIONS.findIndex((spellings) => spellings.test(spelling));
  if (step >= 0) return { name: `${PREFIXES[step]}sec`, seconds: 1, exponent: -3 * (step + 1) };
  return UNITS.find((unit) => unit.spellings.test(spelling));
}

function toDecimal(figure: string): Decimal {
  const [mantissa = "", exponent = 0] = figure.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}
