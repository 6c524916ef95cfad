import { spellPrimitive } from "@fmt/core/internal";
import { type Atom, atom } from "./piece.js";

/** Latin text that needs no escape, in which each character takes one column. */
const PLAIN = /^[ !#-[\]-~\xa0-\xac\xae-\u02ff]*$/;

/** Core's `spellPrimitive` and its width, with shortcuts for the common cases. */
export function primitiveAtom(value: unknown, maxLength: number): Atom {
  if (typeof value === "string") {
    const text = value.length > maxLength ? value.slice(0, maxLength) : value;
    return PLAIN.test(text) ? atom(`"${text}"`, text.length + 2) : atom(spellPrimitive(text));
  }
  if (typeof value === "number" || typeof value === "bigint") {
    const text = typeof value === "number" && value !== 0 ? `${value}` : spellPrimitive(value);
    return atom(text, text.length, true);
  }
  if (typeof value === "symbol") return atom(spellPrimitive(value));
  const text = `${value}`;
  return atom(text, text.length);
}
