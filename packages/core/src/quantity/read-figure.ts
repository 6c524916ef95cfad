import type { Separators } from "./separators.js";

/** A number that is not negative: `digits` × 10^`exponent`. */
export interface Figure {
  readonly digits: bigint;
  readonly exponent: number;
}

/** Builds the error for text that is unclear at `index`. */
export type Unclear = (cause: string, index: number) => RangeError;

/** Marks that group digits and do nothing else, in every locale. */
const ONLY_GROUPS = /[\s_'’]/;

/** Reads digits with marks between them, as people type them. `separators` are those of a locale, if one was given. */
export function readFigure(text: string, separators: Separators | undefined, unclear: Unclear): Figure {
  let decimals: string | undefined;
  let groupMark: string | undefined;
  for (const { 0: part, 1: mark = "", 2: digits = "", index } of text.matchAll(/(\D)(\d*)/g)) {
    const isLast = index + part.length === text.length;
    const refuse = (cause: string): RangeError =>
      unclear(
        `${JSON.stringify(mark)} ${cause}${separators ? "" : "; a locale says which mark is which"}`,
        index,
      );
    if (decimals !== undefined) throw refuse("comes after the decimal mark");
    if (isPoint(mark, digits, separators)) {
      if (mark === groupMark) throw refuse("cannot both group digits and mark the decimals");
      decimals = digits;
    } else if (!ONLY_GROUPS.test(mark) && mark !== (separators?.group ?? ",")) {
      throw refuse("is not a mark of this locale");
    } else if (/^0*$/.test(text.slice(0, index))) {
      throw refuse("would group digits, but none come before it");
    } else if (digits.length !== 3 && (digits.length !== 2 || isLast || text[index + part.length] !== mark)) {
      // India has groups of two, but never as the last.
      throw refuse("would group digits, but three do not follow it");
    } else groupMark = mark;
  }
  return { digits: BigInt(text.replace(/\D/g, "")), exponent: -(decimals ?? "").length };
}

function isPoint(mark: string, digitsAfter: string, separators: Separators | undefined): boolean {
  const couldGroup = digitsAfter.length === 3;
  if (!separators) return mark === "." || (mark === "," && !couldGroup);
  return mark === separators.point || (mark === "." && mark !== separators.group && !couldGroup);
}
