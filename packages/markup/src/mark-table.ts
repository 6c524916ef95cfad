import { type TableCallOptions, type TableCell, type TableRows, tableCells } from "@fmt/document";
import { stripAnsi } from "@fmt/text";
import { formattedMessage } from "./formatted-message.js";
import { Markup, treeOf } from "./message.js";
import type { Row as Cells, Look } from "./model/table.js";
import { type Tree, tableTree } from "./model/tree.js";

/** `mark.table`. The rows are read and formatted at once, so later changes to them do not reach the message. */
export function markTable<Row = object, const Columns = unknown, Using = undefined>(
  rows: TableRows<Row>,
  options?: TableCallOptions<Row, Columns, Using>,
): Markup {
  const { title, columns, header, rows: body, footer } = tableCells(rows, options);
  if (columns.length === 0) return Markup.of(stripAnsi(title ?? ""));
  const { border, maxWidth, rowLines } = (options ?? {}) as Look;
  return Markup.of(
    tableTree({
      title: title && stripAnsi(title),
      columns,
      header: header && cellsOf(header),
      rows: body.map(cellsOf),
      footer: footer && cellsOf(footer),
      look: { border: typeof border === "object" ? { ...border } : border, maxWidth, rowLines },
    }),
  );
}

function cellsOf(row: readonly TableCell[]): Cells<Tree> {
  return row.map((cell) => ({ content: treeOf(cell.value) ?? contentOf(cell), isNumber: cell.isNumber }));
}

/** `table` keeps the colours in a cell. A message cannot, and drops their codes whole. */
function contentOf({ text, source }: TableCell): Tree {
  const tree = treeOf(source);
  return tree === undefined ? stripAnsi(text) : formattedMessage(tree, String(source), stripAnsi(text));
}
