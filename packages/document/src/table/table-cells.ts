import { str } from "@fmt/core/kit";
import type { CellKind } from "../cells/cell.js";
import type { TableOverflow } from "../cells/fit.js";
import type { TableAlign } from "../columns/column-settings.js";
import { readRows } from "../columns/rows.js";
import { Sheet } from "../columns/sheet.js";
import type { TableCallOptions, TableRows } from "./options.js";
import { readSettings } from "./settings.js";

export interface TableCell {
  /** What the column shows: the result of its format, or else the value itself. */
  readonly value: unknown;
  /** That as text, neither escaped nor padded. */
  readonly text: string;
  /** What the row held, before any format. In a header or a footer it is `value`. */
  readonly source: unknown;
  /** Whether the cell held a number before it was formatted. */
  readonly isNumber: boolean;
}

/** What a table holds, before any border. */
export interface TableCells {
  readonly title: string | undefined;
  readonly columns: readonly {
    readonly align: TableAlign;
    readonly width: number | undefined;
    /** `Infinity` where there is no limit. */
    readonly maxWidth: number;
    readonly overflow: TableOverflow;
  }[];
  readonly header: readonly TableCell[] | undefined;
  readonly rows: readonly (readonly TableCell[])[];
  readonly footer: readonly TableCell[] | undefined;
}

/**
 * The cells that `table` would draw, formatted and totalled, for drawing them in a way of your own.
 *
 * ```js
 * const { footer } = tableCells([{ n: 0.1 }, { n: 0.2 }], { columns: [{ key: "n", total: "sum" }] });
 * footer; // → [{ value: 0.3, text: "0.3", source: 0.3, isNumber: true }]
 * ```
 */
export function tableCells<Row = object, const Columns = unknown, Using = undefined>(
  rows: TableRows<Row>,
  options?: TableCallOptions<Row, Columns, Using>,
): TableCells {
  const source = readRows(rows);
  const settings = readSettings(options);
  const items = [...source.items];
  const sheet = new Sheet(source, { rows: items, isComplete: true }, settings, () => tableCell);
  const body = items
    .map((item) => sheet.read(item))
    .filter((cells): cells is TableCell[] => cells !== undefined);
  return {
    title: settings.title,
    columns: sheet.columns.map(({ align, settings: { width, maxWidth, overflow } }) => ({
      align,
      width,
      maxWidth,
      overflow,
    })),
    header: sheet.header,
    rows: body,
    footer: sheet.footer(),
  };
}

function tableCell(value: unknown, kind: CellKind, source = value): TableCell {
  return { value, text: str(value), source, isNumber: kind === "number" };
}
