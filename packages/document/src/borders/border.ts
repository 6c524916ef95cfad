import type { Cell, CellMaker } from "../cells/cell.js";
import type { TableOverflow } from "../cells/fit.js";

/** How one kind of table is written. */
export interface Border {
  /**
   * How much of the layout is its own work, and not its reader's. Each includes those after it: `"fitted"` wraps
   * cells, `"padded"` fills them out to their column, `"aligned"` names their side, and `"none"` needs no measuring.
   */
  readonly layout: "fitted" | "padded" | "aligned" | "none";
  /** What makes text safe for it. */
  readonly cell: CellMaker;
  /** The columns that it draws around and between `count` cells. Only a fitted border tells. */
  frameWidth?(count: number): number;
  /** The lines above the table, where the title is not part of the head. */
  titleLines?(title: string, maxWidth: number): string[];
  writer(columns: readonly ColumnLayout[], extras: Extras): TableWriter;
}

/** Where the cells of a column go. In a stream, `align` may be settled after the first rows. */
export interface ColumnLayout {
  width: number;
  align: "left" | "right" | "center";
  readonly overflow: TableOverflow;
}

/** The options of a table that a border shows if it can. */
export interface Extras {
  readonly title: string | undefined;
  readonly rowLines: boolean;
}

/** The lines before the rows, those of one row, and those after the rows. */
export interface TableWriter {
  head(header: readonly Cell[] | undefined): string[];
  row(cells: readonly Cell[]): string[];
  foot(footer: readonly Cell[] | undefined): string[];
}
