import { str } from "@fmt/core/kit";
import { type Cell, type CellKind, cellOf, isNumber, numberCell, unstyled } from "../cells/cell.js";
import type { Border } from "./border.js";

/** What starts a formula. Spreadsheets may first trim white space, and read fullwidth signs as the others. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
/** A signed number as a format writes it, with separators, an exponent or a unit, and no operator or call. */
const SIGNED_NUMBER = /^ *[-+][\p{L}\p{N}\p{Sc}\p{Zs}.,_'’%]+(?:(?<=\d[eE])[-+]\d+ *)?$/u;
/** The usual stand-in for an empty cell. With no operand it is no formula. */
const DASHES = /^-+$/;

/** One record a row, quoted as RFC 4180 and Python's `csv` do. */
export function delimitedBorder(delimiter: "," | "\t"): Border {
  const needsQuotes = new RegExp(`[${delimiter}"\r\n]`);
  const field = ({ text }: Cell) => (needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  // A lone empty field is quoted, since a blank line is no record.
  const record = (cells: readonly Cell[] | undefined) =>
    cells ? [cells.map(field).join(delimiter) || '""'] : [];
  return {
    layout: "none",
    cell: spreadsheetCell,
    writer: () => ({ head: record, row: record, foot: record }),
  };
}

/** Nothing is laid out here, so the cell is not measured. */
function spreadsheetCell(shown: unknown, kind: CellKind): Cell {
  if (isNumber(shown)) return numberCell(shown, kind);
  // Between quotes a carriage return is data, like a line feed.
  const text = str(shown).replace(/[^\r]+/g, unstyled);
  return cellOf(isFormula(text, kind) ? `'${text}` : text, 0, kind);
}

function isFormula(text: string, kind: CellKind): boolean {
  if (!FORMULA.test(text)) return false;
  return kind === "text" || !(kind === "number" ? SIGNED_NUMBER : DASHES).test(text);
}
