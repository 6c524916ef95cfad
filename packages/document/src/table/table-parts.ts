import { readRows } from "../columns/rows.js";
import { batchesOf } from "./lines.js";
import type { TableCallOptions, TableRows } from "./options.js";
import { readSettings } from "./settings.js";

/** The lines of a table, by what they belong to. */
export interface TableParts {
  /** The title, the top of the frame, the header and its rule. */
  readonly head: readonly string[];
  /** The lines of each row. With `rowLines`, each but the first starts with its rule. */
  readonly rows: readonly (readonly string[])[];
  /** The footer, and the bottom of the frame. */
  readonly foot: readonly string[];
}

/**
 * The lines of `table` in parts, for splitting a long table between its rows and repeating its header.
 *
 * ```js
 * tableParts([{ id: "a\nb" }, { id: "c" }]); // → { head: ["id", "--"], rows: [["a", "b"], ["c"]], foot: [] }
 * ```
 */
export function tableParts<Row = object, const Columns = unknown, Using = undefined>(
  rows: TableRows<Row>,
  options?: TableCallOptions<Row, Columns, Using>,
): TableParts {
  const [head = [], ...rest] = batchesOf(readRows(rows), readSettings(options), false);
  const foot = rest.pop() ?? [];
  return { head, rows: rest, foot };
}
