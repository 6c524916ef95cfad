import { checkString } from "@fmt/core/kit";

const OPENING = "([{<（［｛【⟨";
const CLOSING = ")]}>）］｝】⟩";

const OTHER_DIGIT = /(?!\d)\p{Nd}/gu;
/** What stands before three digits, or before two in India's 12,34,567, or anywhere as in 1_0. */
const GROUP_SEPARATOR = /(?<=\d)(?:(?<!\d{4})[,.'’٬ \xa0\u2009\u202f](?=\d{3}(?!\d)|\d\d,\d)|_(?=\d))/g;
const DECIMAL = /^(?:\d+(?:[.,٫]\d*)?|[.,٫]\d+)(?:e[-+−]?\d+)?$/i;
const OTHER_BASE = /^0(?:x[\da-f][\da-f_]*|o[0-7][0-7_]*|b[01][01_]*)$/i;

/**
 * Takes spaces and pairs of brackets from around a number, and keeps its sign and its spelling: grouped, with
 * a decimal point or comma, an exponent or a base. Other text comes back unchanged.
 *
 * ```js
 * ["(42)", " [ -1,234.50 ] ", "(see 4)"].map(cleanNumber); // → ["42", "-1,234.50", "(see 4)"]
 * ```
 */
export function cleanNumber(text: string): string {
  checkString(text, "text");
  let inner = text.trim();
  while (isBracketed(inner)) inner = inner.slice(1, -1).trim();
  return isNumber(inner) ? inner : text;
}

function isBracketed(text: string): boolean {
  return text.length > 1 && CLOSING[OPENING.indexOf(text.charAt(0))] === text.at(-1);
}

function isNumber(text: string): boolean {
  const unsigned = text.replace(/^[-+−]/, "");
  return (
    OTHER_BASE.test(unsigned) || DECIMAL.test(unsigned.replace(OTHER_DIGIT, "0").replace(GROUP_SEPARATOR, ""))
  );
}
