import { checkChoice, checkOptions } from "@fmt/core/internal";
import { checkRows } from "../iterable.js";
import { BORDERS, type Border } from "./borders.js";
import { type Column, checkMaxWidth, checkRow, foundColumns, givenColumns, headersOf } from "./column.js";
import type { TableOptions } from "./options.js";
import { setWidths } from "./widths.js";

/**
 * Lays out objects or arrays as a table that stays aligned, whatever text the cells hold.
 *
 * ```js
 * table([{ name: "日本", size: 2048 }], { columns: ["name", { key: "size", format: "iec" }] });
 * // → "name   size\n----  -----\n日本  2.0Ki"
 * ```
 */
export function table<Row extends object>(rows: Iterable<Row>, options?: TableOptions<NoInfer<Row>>): string {
  return [...tableLines(rows, options)].join("\n");
}

/**
 * The lines of `table`, one by one. When every column has a `width`, each row is read only as its lines are
 * asked for, and none is kept.
 *
 * ```js
 * [...tableLines([[1], [22]], { columns: [{ key: 0, width: 3 }] })]; // → ["  1", " 22"]
 * ```
 */
export function tableLines<Row extends object>(
  rows: Iterable<Row>,
  options: TableOptions<NoInfer<Row>> = {},
): Generator<string, void, undefined> {
  checkRows(rows, "rows");
  checkOptions(options);
  const { border = "plain" } = options;
  checkChoice(border, "border", Object.keys(BORDERS));
  const maxWidth = checkMaxWidth(options.maxWidth, "maxWidth");
  const columns = options.columns === undefined ? undefined : givenColumns(options.columns);

  return columns?.length && columns.every(({ fixedWidth }) => fixedWidth !== undefined)
    ? streamedLines(rows, columns, BORDERS[border])
    : measuredLines(rows, columns, BORDERS[border], maxWidth);
}

function* measuredLines(
  source: Iterable<unknown>,
  given: readonly Column[] | undefined,
  border: Border,
  maxWidth: number,
): Generator<string, void, undefined> {
  const rows = Array.from(source, checkRow);
  const columns = given ?? foundColumns(rows);
  if (columns.length === 0) return;

  const header = headersOf(columns, rows)?.map(border.cell);
  const body = rows.map((row) => columns.map((column) => border.cell(column.read(row, false))));
  setWidths(columns, { header, body }, border, maxWidth);

  yield* border.head(columns, header);
  for (const cells of body) yield* border.row(columns, cells);
  yield* border.foot(columns);
}

function* streamedLines(
  source: Iterable<unknown>,
  columns: readonly Column[],
  border: Border,
): Generator<string, void, undefined> {
  let count = 0;
  for (const item of source) {
    const row = checkRow(item, count++);
    const cells = columns.map((column) => border.cell(column.read(row, true)));
    // The header waits for the first row, which tells how to align it.
    if (count === 1) yield* border.head(columns, headersOf(columns, [row])?.map(border.cell));
    yield* border.row(columns, cells);
  }
  if (count === 0) yield* border.head(columns, headersOf(columns, [])?.map(border.cell));
  yield* border.foot(columns);
}
