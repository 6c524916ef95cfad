import { displayWidth } from "@fmt/core";
import { type Cell, EMPTY, terminalCell, widestOf } from "../cells/cell.js";
import { fittedLines } from "../cells/fit.js";
import type { Border, ColumnLayout, Extras, TableWriter } from "./border.js";
import type { Characters } from "./characters.js";
import { enclose, lineWriter, type Sides, trimSpaces } from "./padding.js";

/** The lines of a table on a terminal: `sides` beside its text, and three rules of `dash`. */
export interface Drawing {
  readonly dash: string;
  readonly sides: Sides;
  readonly top?: Sides;
  readonly middle: Sides;
  readonly bottom?: Sides;
}

const GAPS: Sides = { left: "", between: "  ", right: "" };

/** With no characters, it is that of the plain border. */
export function drawingOf(characters: Characters | undefined): Drawing {
  if (!characters) return { dash: "-", sides: GAPS, middle: GAPS };
  const { horizontal, vertical } = characters;
  const sidesOf = (left: string, join: string, right: string, margin = horizontal): Sides => ({
    left: left + margin,
    between: margin + join + margin,
    right: margin + right,
  });
  return {
    dash: horizontal,
    sides: sidesOf(vertical, vertical, vertical, " "),
    top: sidesOf(characters.topLeft, characters.topJoin, characters.topRight),
    middle: sidesOf(characters.leftJoin, characters.cross, characters.rightJoin),
    bottom: sidesOf(characters.bottomLeft, characters.bottomJoin, characters.bottomRight),
  };
}

/** A border for the terminal. */
export function drawnBorder(drawing: Drawing): Border {
  return {
    layout: "fitted",
    cell: terminalCell,
    frameWidth: (count) => frameWidth(drawing, count),
    titleLines: (title, maxWidth) =>
      fittedLines(terminalCell(title), maxWidth, "wrap").map(({ text }) => text),
    writer: (columns, extras) => drawnWriter(drawing, columns, extras),
  };
}

export function frameWidth({ sides }: Drawing, count: number): number {
  return displayWidth(sides.left) + displayWidth(sides.between) * (count - 1) + displayWidth(sides.right);
}

export function drawnWriter(
  { dash, sides, top, middle, bottom }: Drawing,
  columns: readonly ColumnLayout[],
  { rowLines }: Pick<Extras, "rowLines">,
): TableWriter {
  const line = lineWriter(sides);
  const divider = rule(middle);
  /** Whether a row is the last thing written, and not a rule or nothing. */
  let isAfterRow = false;

  function rule(joints: Sides | undefined): string[] {
    if (!joints) return [];
    const dashes = columns.map(({ width }) => dash.repeat(width));
    const whole = enclose(dashes, joints);
    return [joints.right ? whole : trimSpaces(whole)];
  }

  function isOneLine(cells: readonly Cell[]): boolean {
    for (let index = 0; index < cells.length; index++) {
      const { lines, width } = cells[index] as Cell;
      if (lines !== undefined || width > (columns[index] as ColumnLayout).width) return false;
    }
    return true;
  }

  /** A row takes as many lines as its tallest cell. */
  function linesOf(cells: readonly Cell[]): string[] {
    if (isOneLine(cells)) return [line(cells, columns)];
    const stacks = columns.map(({ width, overflow }, index) =>
      fittedLines(cells[index] as Cell, width, overflow),
    );
    // In a stream, what cannot be cut widens its row, and all the lines of the row alike.
    const widened = columns.map(({ width, align, overflow }, index) => ({
      width: Math.max(width, widestOf(stacks[index] as Cell[])),
      align,
      overflow,
    }));
    const height = stacks.reduce((tallest, { length }) => Math.max(tallest, length), 0);
    const cellsAt = (level: number) => stacks.map((stack) => stack[level] ?? EMPTY);
    return Array.from({ length: height }, (_, level) => line(cellsAt(level), widened));
  }

  return {
    head: (header) => (header ? [...rule(top), ...linesOf(header), ...divider] : rule(top)),
    row(cells) {
      const lines = rowLines && isAfterRow ? [...divider, ...linesOf(cells)] : linesOf(cells);
      isAfterRow = true;
      return lines;
    },
    foot: (footer) =>
      footer ? [...(isAfterRow ? divider : []), ...linesOf(footer), ...rule(bottom)] : rule(bottom),
  };
}
