import { expected } from "@fmt/core/kit";

const RULE = "a whole number, a string of digits or a valid Date";
const SUFFIXES = ["th", "st", "nd", "rd"];

/**
 * The English ordinal of a whole number, of a string of digits, or of a `Date`'s day of the month.
 *
 * ```js
 * ["01", 12, new Date(2024, 1, 23)].map(pprintday); // → ["1st", "12th", "23rd"]
 * ```
 */
export function pprintday(day: number | bigint | string | Date): string {
  const digits = digitsOf(day);
  if (digits === undefined) throw new RangeError(expected("day", RULE, day));
  const isTeen = digits.at(-2) === "1";
  return digits + ((!isTeen && SUFFIXES[Number(digits.at(-1))]) || "th");
}

function digitsOf(day: unknown): string | undefined {
  if (typeof day === "bigint") return String(day);
  if (typeof day === "number") return Number.isInteger(day) ? String(BigInt(day)) : undefined;
  if (typeof day === "string") return /^\d+$/.test(day) ? day.replace(/^0+(?=\d)/, "") : undefined;
  // A Date from another realm, such as a frame, fails `instanceof`.
  const isDate = day instanceof Date || Object.prototype.toString.call(day) === "[object Date]";
  if (isDate) return digitsOf((day as Date).getDate());
  throw new TypeError(expected("day", RULE, day));
}
