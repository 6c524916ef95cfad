import { type TableOptions, tableParts } from "@fmt/document";
import type { Drawing, Lines } from "../model/block.js";
import { SIMPLE_STYLES } from "../model/style.js";
import { bodyOf, CELL_SEPARATOR, type Row, type Table } from "../model/table.js";
import { isMostlyPadding } from "./padding.js";

/** The borders that have no rules between rows. */
const UNRULED: readonly unknown[] = ["markdown", "html", "csv", "tsv"];

/** Draws cells that are text already, in at most `room` columns. */
export function drawTable(table: Table<string>, room = Infinity): Drawing {
  return isMostlyPadding(table) ? unaligned(table) : aligned(table, room);
}

function unaligned(table: Table<string>): Drawing {
  const lineOf = (row: Row<string>): string => row.map(({ content }) => content).join(CELL_SEPARATOR);
  const head = [table.title, table.header && lineOf(table.header)].filter((line) => line !== undefined);
  return { head: head.join("\n"), rows: bodyOf(table).map(lineOf), between: "\n" };
}

/** As `table` would have drawn the values of the cells. */
function aligned(table: Table<string>, room: number): Drawing {
  const { title, columns, header, rows, footer, look } = table;
  const body = bodyOf(table);
  const options: TableOptions<number> = {
    ...look,
    maxWidth: room < (typeof look.maxWidth === "number" ? look.maxWidth : Infinity) ? room : look.maxWidth,
    title,
    header: header !== undefined,
    columns: columns.map((column, at) => {
      // `table` keeps whole only what it takes for a number. So that of its row stands in, and a format gives the text.
      const valueIn = (row: number): string | number =>
        body[row]?.[at]?.isNumber ? row : (body[row]?.[at]?.content ?? "");
      const format = (value: unknown): unknown =>
        typeof value === "number" ? body[value]?.[at]?.content : value;
      const total = footer && (() => valueIn(rows.length));
      return { ...column, header: header?.[at]?.content, value: valueIn, format, total };
    }),
  };
  const parts = tableParts(rows.keys(), options);
  // Each row but the first starts with its rule, which would be doubled at the top of a page.
  const rule = look.rowLines && !UNRULED.includes(look.border) ? parts.rows[1]?.[0] : undefined;
  const drawn = parts.rows.map((lines, row) => lines.slice(rule !== undefined && row > 0 ? 1 : 0).join("\n"));
  // What is under the last row stays with it.
  const last = [...drawn.splice(-1), ...parts.foot];
  return {
    head: parts.head.join("\n"),
    rows: last.length > 0 ? [...drawn, last.join("\n")] : drawn,
    between: rule === undefined ? "\n" : `\n${rule}\n`,
  };
}

export function drawingText({ head, rows, between }: Drawing): string {
  return head + (head !== "" && rows.length > 0 ? "\n" : "") + rows.join(between);
}

/** The code block that shows a drawing. */
export function codeOfDrawing(drawing: Drawing & { readonly isHidden: boolean }): Lines {
  const styles = drawing.isHidden ? [SIMPLE_STYLES.spoiler] : [];
  return { type: "code", language: "", spans: [{ type: "code", text: drawingText(drawing), styles }] };
}
