import { numberText } from "../number/number-text.js";
import { literal } from "./literal.js";
import { toText } from "./to-text.js";

/** What follows the `!` of a field, and the `%` types of the same letters. */
export type Conversion = "s" | "r" | "a";

export const CONVERSIONS: Readonly<Record<Conversion, (value: unknown) => string>> = {
  s: str,
  r: repr,
  a: ascii,
};

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Python's `str`. */
export function str(value: unknown): string {
  if (typeof value === "string") return value;
  return typeof value === "number" ? numberText(value) : toText(value);
}

/** Python's `repr` for the types that Python has too, and a JavaScript literal for the rest. */
function repr(value: unknown): string {
  if (typeof value === "number" || typeof value === "bigint") return str(value);
  if (typeof value !== "string") return literal(value);
  const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
  const escaped = value.replace(/[\\'\p{C}\p{Z}]/gu, (character) => {
    if (character === "\\" || character === quote) return `\\${character}`;
    return character === " " || character === "'" ? character : escapeCharacter(character);
  });
  return quote + escaped + quote;
}

/** Python's `ascii`. */
function ascii(value: unknown): string {
  return repr(value).replace(/\P{ASCII}/gu, escapeCharacter);
}

function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) as number).toString(16);
  const [prefix, length] = hex.length <= 2 ? ["\\x", 2] : hex.length <= 4 ? ["\\u", 4] : ["\\U", 8];
  return SHORT_ESCAPES[character] ?? prefix + hex.padStart(length, "0");
}
