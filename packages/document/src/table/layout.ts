import type { Border, ColumnLayout } from "../borders/border.js";
import type { Cell } from "../cells/cell.js";
import { tailWidth, withTail } from "../cells/decimal-point.js";
import type { Column } from "../columns/column.js";
import type { Sheet } from "../columns/sheet.js";
import { Body } from "./body.js";
import type { Settings } from "./settings.js";
import { fittedWidths, naturalWidths } from "./widths.js";

/** A sheet with a width and a side for each column. This is all that differs between a stream and a measured table. */
export interface Layout {
  readonly columns: readonly ColumnLayout[];
  /** Each row of cells holds only until the next is asked for. */
  readonly rows: Iterable<readonly Cell[]>;
  /** To be asked for after the rows. */
  footer(): readonly Cell[] | undefined;
}

/** Reads all the rows, and makes each column as wide as its cells need and the limits allow. */
export function measured(sheet: Sheet<Cell>, items: Iterable<unknown>, settings: Settings): Layout {
  const { border, maxWidth, hasFixedWidths } = settings;
  const { columns, header } = sheet;
  const body = new Body(columns.length, Array.isArray(items) ? items.length : 0);
  for (const item of items) {
    const cells = sheet.read(item);
    if (cells) body.add(cells);
  }
  // The footer is measured as one more row.
  const { rowCount } = body;
  const footer = sheet.footer();
  if (footer) body.add(footer);
  for (const [index, column] of columns.entries()) {
    if (linesUpPoints(column, border)) lineUpPoints(body, index, column.settings.format.point());
  }

  const frameWidth = border.frameWidth?.(columns.length);
  const widths =
    frameWidth === undefined
      ? naturalWidths(columns, header, body)
      : fittedWidths(columns, header, body, maxWidth - frameWidth);
  const layouts = columns.map((column, index) => layoutOf(column, widths[index] as number));
  const rows = rowsIn(body, rowCount);
  return {
    columns: layouts,
    rows: hasFixedWidths ? aligningByFirstValues(rows, columns, layouts) : rows,
    footer: () => footer && body.row(rowCount),
  };
}

/** Reads each row only as it is asked for, and keeps none. The widths are those of the settings. */
export function streamed(sheet: Sheet<Cell>, items: Iterable<unknown>, { border }: Settings): Layout {
  const { columns } = sheet;
  const layouts = columns.map((column) => layoutOf(column, column.settings.width ?? 0));
  const placers = columns.map((column) => (linesUpPoints(column, border) ? pointPlacer(column) : undefined));
  const placesPoints = placers.some((placer) => placer !== undefined);
  const placed = (cells: Cell[] | undefined) =>
    placesPoints ? cells?.map((cell, index) => placers[index]?.(cell) ?? cell) : cells;

  function* rows(): Generator<Cell[]> {
    for (const item of items) {
      const cells = placed(sheet.read(item));
      if (cells) yield cells;
    }
  }
  return {
    columns: layouts,
    rows: aligningByFirstValues(rows(), columns, layouts),
    footer: () => placed(sheet.footer()),
  };
}

function layoutOf({ align, settings: { overflow } }: Column, width: number): ColumnLayout {
  return { width, align: align === "decimal" ? "right" : align, overflow };
}

function* rowsIn(body: Body, count: number): Generator<readonly Cell[]> {
  for (let row = 0; row < count; row++) yield body.row(row);
}

/** Lines that have gone out cannot be realigned, so with fixed widths the first value in a column decides its side. */
function* aligningByFirstValues(
  rows: Iterable<readonly Cell[]>,
  columns: readonly Column[],
  layouts: readonly ColumnLayout[],
): Generator<readonly Cell[]> {
  const undecided = new Set(columns.flatMap(({ settings }, index) => (settings.align ? [] : index)));
  for (const cells of rows) {
    for (const index of undecided) {
      const { kind } = cells[index] as Cell;
      (layouts[index] as ColumnLayout).align = kind === "number" ? "right" : "left";
      if (kind !== "empty") undecided.delete(index);
    }
    yield cells;
  }
}

function linesUpPoints({ settings }: Column, { layout }: Border): boolean {
  return settings.align === "decimal" && (layout === "fitted" || layout === "padded");
}

function lineUpPoints(body: Body, column: number, point: string): void {
  const cells = body.column(column);
  const tail = cells.reduce((longest, cell) => Math.max(longest, tailWidth(cell, point) ?? 0), 0);
  for (const [row, cell] of cells.entries()) body.set(row, column, withTail(cell, point, tail));
}

/** A stream cannot know its longest fraction. Unless its format does, the points go in the middle of the column. */
function pointPlacer({ settings: { format, width = 0 } }: Column): (cell: Cell) => Cell {
  const point = format.point();
  const tail = format.hasFixedDecimals ? 0 : width >> 1;
  return (cell) => withTail(cell, point, tail, width);
}
