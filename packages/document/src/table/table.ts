import { readRows } from "../columns/rows.js";
import { type Batches, batchesOf } from "./lines.js";
import type { TableCallOptions, TableRows } from "./options.js";
import { readSettings } from "./settings.js";

/**
 * Lays out rows as a table that stays aligned, whatever text the cells hold. The rows are objects, arrays or plain
 * values, in a list or in an object whose keys become the first column.
 *
 * ```js
 * table([{ name: "日本", size: 2048 }], { columns: ["name", { key: "size", format: "iec" }] });
 * // → "name   size\n----  -----\n日本  2.0Ki"
 * ```
 */
export function table<Row = object, const Columns = unknown, Using = undefined>(
  rows: TableRows<Row>,
  options?: TableCallOptions<Row, Columns, Using>,
): string {
  let text: string | undefined;
  for (const batch of batchesOf(readRows(rows), readSettings(options), false)) {
    for (let index = 0; index < batch.length; index++) {
      text = text === undefined ? batch[index] : text + "\n" + batch[index];
    }
  }
  return text ?? "";
}

/**
 * The lines of `table`, one by one. In CSV and TSV, and when every column has a `width`, each row is read only as its
 * lines are asked for, and none is kept.
 *
 * ```js
 * [...tableLines([[1], [22]], { columns: [{ key: 0, width: 3 }] })]; // → ["  1", " 22"]
 * ```
 */
export function tableLines<Row = object, const Columns = unknown, Using = undefined>(
  rows: TableRows<Row>,
  options?: TableCallOptions<Row, Columns, Using>,
): Generator<string, void, undefined> {
  // The arguments are checked at once, though the rows are read only when lines are asked for.
  return oneByOne(batchesOf(readRows(rows), readSettings(options), true));
}

function* oneByOne(batches: Batches): Generator<string, void, undefined> {
  for (const batch of batches) for (const line of batch) yield line;
}
