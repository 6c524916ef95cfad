import { rowsOf, type Table } from "../model/table.js";

/** A drawing may always have this many characters, and beyond that this many for each one in its cells. */
const FREE_AREA = 100_000;
const MAX_GROWTH = 30;

/**
 * Whether a drawing would be out of all proportion to its cells. One long cell pads every row, so 200 kB of Markdown
 * could ask for gigabytes. A table that was given a `maxWidth` is drawn as it was asked to be.
 */
export function isMostlyPadding(table: Table<string>): boolean {
  if (table.look.maxWidth !== undefined) return false;
  const widths = table.columns.map(() => 0);
  let [height, size] = [0, 0];
  for (const row of rowsOf(table)) {
    let rowHeight = 1;
    for (const [at, { content }] of row.entries()) {
      const lines = content.includes("\n") ? content.split("\n") : [content];
      for (const { length } of lines) widths[at] = Math.max(widths[at] as number, length);
      rowHeight = Math.max(rowHeight, lines.length);
      size += content.length + 1;
    }
    height += rowHeight;
  }
  const width = table.columns.reduce(
    (sum, { width, maxWidth = Infinity }, at) => sum + Math.min(widths[at] as number, width ?? maxWidth) + 1,
    0,
  );
  return width * height > Math.max(FREE_AREA, MAX_GROWTH * size);
}
