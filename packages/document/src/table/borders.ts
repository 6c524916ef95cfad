import { type Cell, EMPTY, htmlCell, linesOf, markdownCell, terminalCell } from "./cell.js";
import type { Column } from "./column.js";
import type { TableBorder } from "./options.js";

/** How one kind of table is written. */
export interface Border {
  cell(value: unknown): Cell;
  /** The lines before the rows. */
  head(columns: readonly Column[], header: readonly Cell[] | undefined): string[];
  row(columns: readonly Column[], cells: readonly Cell[]): string[];
  /** The lines after the rows. */
  foot(columns: readonly Column[]): string[];
  /** What stands around the text of a row. Only a border whose cells wrap has it. */
  readonly sides?: Sides;
}

export type Sides = readonly [left: string, between: string, right: string];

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
  markdown: {
    cell: markdownCell,
    // A Markdown table must have a header, though it may be blank.
    head: (columns, header = []) => [markdownRow(columns, header), enclose(columns.map(delimiter), PIPES)],
    row: (columns, cells) => [markdownRow(columns, cells)],
    foot: () => [],
  },
  html: {
    cell: htmlCell,
    head: (columns, header) =>
      header
        ? ["<table>", "  <thead>", htmlRow(columns, header, "th"), "  </thead>", "  <tbody>"]
        : ["<table>", "  <tbody>"],
    row: (columns, cells) => [htmlRow(columns, cells, "td")],
    foot: () => ["  </tbody>", "</table>"],
  },
};

interface Drawing {
  readonly dash: string;
  readonly sides: Sides;
  readonly top?: Sides;
  readonly middle: Sides;
  readonly bottom?: Sides;
}

/** A border for the terminal, where a row takes as many lines as its tallest cell. */
function drawn({ dash, sides, top, middle, bottom }: Drawing): Border {
  function rule(columns: readonly Column[], joints: Sides | undefined): string[] {
    const dashes = columns.map(({ width }) => dash.repeat(width));
    return joints ? [trimSpaces(enclose(dashes, joints))] : [];
  }

  function row(columns: readonly Column[], cells: readonly Cell[]): string[] {
    const overflows = (cell: Cell, index: number) => cell.width > (columns[index] as Column).width;
    if (!cells.some((cell, index) => cell.lines || overflows(cell, index))) {
      return [paddedLine(columns, cells, sides)];
    }
    const stacks = cells.map((cell, index) =>
      overflows(cell, index) ? linesOf(cell.text, (columns[index] as Column).width) : (cell.lines ?? [cell]),
    );
    const height = stacks.reduce((tallest, { length }) => Math.max(tallest, length), 0);
    return Array.from({ length: height }, (_, level) => {
      const lines = stacks.map((stack) => stack[level] ?? EMPTY);
      return paddedLine(columns, lines, sides);
    });
  }

  return {
    cell: terminalCell,
    head: (columns, header) =>
      rule(columns, top).concat(header ? row(columns, header).concat(rule(columns, middle)) : []),
    row,
    foot: (columns) => rule(columns, bottom),
    sides,
  };
}

function enclose(parts: readonly string[], [left, between, right]: Sides): string {
  return left + parts.join(between) + right;
}

function paddedLine(columns: readonly Column[], cells: readonly Cell[], sides: Sides, minWidth = 0): string {
  const [left, between, right] = sides;
  // With no border on the right, the line ends where its text does.
  const last = right ? columns.length - 1 : cells.findLastIndex(({ text }) => text !== "");
  let line = left;
  for (let index = 0; index <= last; index++) {
    const { width, align } = columns[index] as Column;
    const cell = cells[index] ?? EMPTY;
    const room = Math.max(Math.max(width, minWidth) - cell.width, 0);
    const before = align === "left" ? 0 : align === "right" ? room : room >> 1;
    line += " ".repeat(before) + cell.text;
    if (index < last) line += " ".repeat(room - before) + between;
    else if (right) line += " ".repeat(room - before) + right;
  }
  return right ? line : trimSpaces(line);
}

/** Unlike `trimEnd`, this leaves no-break and ideographic spaces, which are text. */
function trimSpaces(line: string): string {
  let end = line.length;
  while (line[end - 1] === " ") end--;
  return line.slice(0, end);
}

function markdownRow(columns: readonly Column[], cells: readonly Cell[]): string {
  return paddedLine(columns, cells, PIPES, MARKDOWN_MIN_WIDTH);
}

function delimiter({ width, align }: Column): string {
  const dashes = "-".repeat(Math.max(width, MARKDOWN_MIN_WIDTH) - 2);
  return (align === "center" ? ":" : "-") + dashes + (align === "left" ? "-" : ":");
}

function htmlRow(columns: readonly Column[], cells: readonly Cell[], tag: "th" | "td"): string {
  const elements = columns.map(({ align }, index) => {
    // Sanitizers and content security policies remove a `style`, but leave `align`.
    const isDefault = align === (tag === "th" ? "center" : "left");
    return `<${tag}${isDefault ? "" : ` align="${align}"`}>${(cells[index] as Cell).text}</${tag}>`;
  });
  return `    <tr>${elements.join("")}</tr>`;
}
