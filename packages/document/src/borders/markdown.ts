import { EMPTY, markdownCell } from "../cells/cell.js";
import type { Border, ColumnLayout, TableWriter } from "./border.js";
import { enclose, lineWriter, type Sides } from "./padding.js";

const PIPES: Sides = { left: "| ", between: " | ", right: " |" };
/** Room for the delimiter of a centred column, `:-:`. */
const MIN_WIDTH = 3;

/** A table of GitHub Flavored Markdown. */
export const MARKDOWN: Border = {
  layout: "padded",
  cell: markdownCell,
  // Some parsers see no table directly after a paragraph.
  titleLines: (title) => [markdownCell(title).text, ""],
  writer: markdownWriter,
};

function markdownWriter(columns: readonly ColumnLayout[]): TableWriter {
  const line = lineWriter(PIPES, MIN_WIDTH);
  return {
    // A Markdown table must have a header, though it may be blank.
    head: (header = columns.map(() => EMPTY)) => [
      line(header, columns),
      enclose(columns.map(delimiter), PIPES),
    ],
    row: (cells) => [line(cells, columns)],
    foot: (footer) => (footer ? [line(footer, columns)] : []),
  };
}

function delimiter({ width, align }: ColumnLayout): string {
  const dashes = "-".repeat(Math.max(width, MIN_WIDTH) - 2);
  return (align === "center" ? ":" : "-") + dashes + (align === "left" ? "-" : ":");
}
