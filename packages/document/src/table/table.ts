import { checkChoice, checkOptions } from "@fmt/core/internal";
import { checkRows } from "../iterable.js";
import { Body } from "./body.js";
import { BORDERS, type Border } from "./borders.js";
import {
  type Column,
  checkMaxWidth,
  checkRow,
  type Row as Fields,
  foundColumns,
  givenColumns,
  headersOf,
} from "./column.js";
import type { TableOptions } from "./options.js";
import { setWidths } from "./widths.js";

/** The lines of a table, a row's worth at a time. */
type Batches = Iterable<readonly string[]>;

/**
 * Lays out objects or arrays as a table that stays aligned, whatever text the cells hold.
 *
 * ```js
 * table([{ name: "日本", size: 2048 }], { columns: ["name", { key: "size", format: "iec" }] });
 * // → "name   size\n----  -----\n日本  2.0Ki"
 * ```
 */
export function table<Row extends object>(rows: Iterable<Row>, options?: NoInfer<TableOptions<Row>>): string {
  let text: string | undefined;
  for (const batch of layOut(rows, options)) {
    for (const line of batch) text = text === undefined ? line : text + "\n" + line;
  }
  return text ?? "";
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
  options?: NoInfer<TableOptions<Row>>,
): Generator<string, void, undefined> {
  return oneByOne(layOut(rows, options));
}

function* oneByOne(batches: Batches): Generator<string, void, undefined> {
  for (const batch of batches) yield* batch;
}

/** Checks the arguments at once, and reads the rows only when lines are asked for. */
function layOut<Row>(rows: Iterable<Row>, options: TableOptions<Row> = {}): Batches {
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
): Batches {
  const rows = [...source].map(checkRow);
  const columns = given ?? foundColumns(rows);
  if (columns.length === 0) return;

  const header = headersOf(columns, rows)?.map(border.cell);
  const body = bodyOf(rows, columns, border);
  setWidths(columns, { header, body }, border, maxWidth);

  const writer = border.writer(columns);
  yield writer.head(header);
  for (let index = 0; index < rows.length; index++) yield writer.row(body.row(index));
  yield writer.foot();
}

function bodyOf(rows: readonly Fields[], columns: readonly Column[], { cell }: Border): Body {
  const body = new Body(rows.length, columns.length);
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < columns.length; column++) {
      body.set(row, column, cell((columns[column] as Column).read(rows[row] as Fields, row)));
    }
  }
  return body;
}

function* streamedLines(source: Iterable<unknown>, columns: readonly Column[], border: Border): Batches {
  const writer = border.writer(columns);
  let index = 0;
  for (const item of source) {
    const row = checkRow(item, index);
    const cells = columns.map((column) => border.cell(column.read(row, index)));
    // Lines that have gone out cannot be realigned, so the first value in a column decides.
    for (const column of columns) column.settle();
    // The header waits for the first row, which tells how to align it.
    if (index++ === 0) yield writer.head(headersOf(columns, [row])?.map(border.cell));
    yield writer.row(cells);
  }
  if (index === 0) yield writer.head(headersOf(columns, [])?.map(border.cell));
  yield writer.foot();
}
