import { isRaw, Scanner } from "@fmt/core/kit";
import { stripAnsi, truncate } from "@fmt/text";
import { type Cell, type CellMaker, styledLine, terminalCell, wrappedLines } from "./cell.js";

/** What becomes of a cell that is wider than its column. */
export type TableOverflow = "wrap" | "truncate";

const DIGIT = /\d/;
/** The numbers that are written with no digit: hexadecimal ones, infinity and NaN. */
const NUMBER_IN_LETTERS = /^ *[-+]?(?:[a-f_]+|inf%?|nan%?) *$/i;

/**
 * Whether a cell shows a number, and so must stay whole. A sign, separators and a unit are part of it. What a
 * format makes of a number may be prose instead, such as "404 Not Found".
 */
export function showsNumber({ kind, lines, text }: Cell): boolean {
  return kind === "number" && lines === undefined && readsAsNumber(stripAnsi(text));
}

export function readsAsNumber(text: string): boolean {
  if (!DIGIT.test(text)) return NUMBER_IN_LETTERS.test(text);
  return text.split(" ").filter((word) => /\p{L}/u.test(word) && !DIGIT.test(word)).length <= 1;
}

/** The lines of a terminal cell in `width` columns. A number, or a single cluster, may be wider. */
export function fittedLines(cell: Cell, width: number, overflow: TableOverflow): readonly Cell[] {
  if (cell.width <= width || showsNumber(cell)) return cell.lines ?? [cell];
  if (overflow === "wrap") return wrappedLines(cell.text, width);
  return (cell.lines ?? [cell]).map(({ text }) => styledLine(truncate(text, width)));
}

/** `make` for a border that does not fit its cells. Text is cut before it is escaped, and markup never. */
export function truncating(make: CellMaker, width: number): CellMaker {
  return (shown, kind) => {
    const cell = terminalCell(shown, kind);
    if (cell.width <= width || isRaw(shown)) return make(shown, kind);
    const lines = fittedLines(cell, width, "truncate");
    return make(lines.map(({ text }) => text).join("\n"), kind);
  };
}

/** The least width that `fittedLines` keeps to, since neither a number nor a cluster is ever cut. */
export function leastWidth(cell: Cell, overflow: TableOverflow): number {
  if (showsNumber(cell)) return cell.width;
  if (overflow === "truncate" || !/[^ -~]/.test(cell.text)) return Math.min(cell.width, 1);
  let widest = Math.min(cell.width, 1);
  for (const scanner = new Scanner(cell.text); scanner.next(); ) widest = Math.max(widest, scanner.width);
  return widest;
}
