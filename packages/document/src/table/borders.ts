import { type Cell, EMPTY, htmlCell, linesOf, markdownCell, terminalCell } from "./cell.js";
import type { Column } from "./column.js";
import type { TableBorder } from "./options.js";
import { lineWriter, type Sides, trimSpaces } from "./padding.js";

/** How one kind of table is written. */
export interface Border {
  /** What makes text safe for it. */
  cell(value: unknown): Cell;
  /** Takes columns whose widths are settled. */
  writer(columns: readonly Column[]): TableWriter;
  /** What stands around the text of a row. Only a border whose cells wrap has it. */
  readonly sides?: Sides;
}

/** The lines before the rows, those of one row, and those after the rows. */
export interface TableWriter {
  head(header: readonly Cell[] | undefined): string[];
  row(cells: readonly Cell[]): string[];
  foot(): string[];
}

const PIPES: Sides = ["| ", " | ", " |"];
const ASCII_RULE: Sides = ["+-", "-+-", "-+"];
const GAPS: Sides = ["", "  ", ""];
/** Room for the delimiter of a centred column, `:-:`. */
const MARKDOWN_MIN_WIDTH = 3;

export const BORDERS: Readonly<Record<TableBorder, Border>> = {
  plain: /* @__PURE__ */ drawn({ dash: "-", sides: GAPS, middle: GAPS }),
  ascii: /* @__PURE__ */ drawn({
    dash: "-",
    sides: PIPES,
    top: ASCII_RULE,
    middle: ASCII_RULE,
    bottom: ASCII_RULE,
  }),
  box: /* @__PURE__ */ drawn({
    dash: "─",
    sides: ["│ ", " │ ", " │"],
    top: ["┌─", "─┬─", "─┐"],
    middle: ["├─", "─┼─", "─┤"],
    bottom: ["└─", "─┴─", "─┘"],
  }),
  markdown: { cell: markdownCell, writer: markdownWriter },
  html: { cell: htmlCell, writer: htmlWriter },
};

interface Drawing {
  readonly dash: string;
  readonly sides: Sides;
  readonly top?: Sides;
  readonly middle: Sides;
  readonly bottom?: Sides;
}

/** A border for the terminal. */
function drawn(drawing: Drawing): Border {
  return { cell: terminalCell, writer: (columns) => drawnWriter(columns, drawing), sides: drawing.sides };
}

function drawnWriter(columns: readonly Column[], { dash, sides, top, middle, bottom }: Drawing): TableWriter {
  const line = lineWriter(columns, sides);
  const widthAt = (index: number) => (columns[index] as Column).width;

  function isOneLine(cells: readonly Cell[]): boolean {
    for (let index = 0; index < cells.length; index++) {
      const { lines, width } = cells[index] as Cell;
      if (lines !== undefined || width > widthAt(index)) return false;
    }
    return true;
  }

  function rule(joints: Sides | undefined): string[] {
    if (!joints) return [];
    const dashes = columns.map(({ width }) => dash.repeat(width));
    return [trimSpaces(enclose(dashes, joints))];
  }

  /** A row takes as many lines as its tallest cell. */
  function row(cells: readonly Cell[]): string[] {
    if (isOneLine(cells)) return [line(cells)];
    const stacks = cells.map((cell, index) =>
      cell.width > widthAt(index) ? linesOf(cell.text, widthAt(index)) : (cell.lines ?? [cell]),
    );
    const height = stacks.reduce((tallest, { length }) => Math.max(tallest, length), 0);
    return Array.from({ length: height }, (_, level) => line(stacks.map((stack) => stack[level] ?? EMPTY)));
  }

  return {
    head: (header) => (header ? [...rule(top), ...row(header), ...rule(middle)] : rule(top)),
    row,
    foot: () => rule(bottom),
  };
}

function enclose(parts: readonly string[], [left, between, right]: Sides): string {
  return left + parts.join(between) + right;
}

function markdownWriter(columns: readonly Column[]): TableWriter {
  const line = lineWriter(columns, PIPES, MARKDOWN_MIN_WIDTH);
  return {
    // A Markdown table must have a header, though it may be blank.
    head: (header = columns.map(() => EMPTY)) => [line(header), enclose(columns.map(delimiter), PIPES)],
    row: (cells) => [line(cells)],
    foot: () => [],
  };
}

function delimiter({ width, align }: Column): string {
  const dashes = "-".repeat(Math.max(width, MARKDOWN_MIN_WIDTH) - 2);
  return (align === "center" ? ":" : "-") + dashes + (align === "left" ? "-" : ":");
}

function htmlWriter(columns: readonly Column[]): TableWriter {
  return {
    head: (header) =>
      header
        ? ["<table>", "  <thead>", htmlRow(columns, header, "th"), "  </thead>", "  <tbody>"]
        : ["<table>", "  <tbody>"],
    row: (cells) => [htmlRow(columns, cells, "td")],
    foot: () => ["  </tbody>", "</table>"],
  };
}

function htmlRow(columns: readonly Column[], cells: readonly Cell[], tag: "th" | "td"): string {
  const elements = columns.map(({ align }, index) => {
    // Sanitizers and content security policies remove a `style`, but leave `align`.
    const isDefault = align === (tag === "th" ? "center" : "left");
    return `<${tag}${isDefault ? "" : ` align="${align}"`}>${(cells[index] as Cell).text}</${tag}>`;
  });
  return `    <tr>${elements.join("")}</tr>`;
}
