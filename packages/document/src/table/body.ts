import type { Cell } from "./cell.js";

/**
 * The cells of a table while its columns are measured. They are kept in flat arrays, since an object for each
 * would take most of the memory, and most of the time in collecting it.
 */
export class Body {
  /** The width of the widest cell in each column. */
  readonly widest: number[];
  /** A cell of one line is kept as its text. */
  readonly #cells: (string | Cell)[];
  readonly #widths: Uint32Array;
  readonly #rows: number;
  readonly #columns: number;

  constructor(rows: number, columns: number) {
    this.widest = new Array<number>(columns).fill(0);
    this.#cells = new Array<string | Cell>(rows * columns);
    this.#widths = new Uint32Array(rows * columns);
    this.#rows = rows;
    this.#columns = columns;
  }

  set(row: number, column: number, cell: Cell): void {
    const index = row * this.#columns + column;
    this.#cells[index] = cell.lines ? cell : cell.text;
    this.#widths[index] = cell.width;
    if (cell.width > (this.widest[column] as number)) this.widest[column] = cell.width;
  }

  row(row: number): Cell[] {
    const cells = new Array<Cell>(this.#columns);
    for (let column = 0; column < cells.length; column++) cells[column] = this.#get(row, column);
    return cells;
  }

  column(column: number): Cell[] {
    return Array.from({ length: this.#rows }, (_, row) => this.#get(row, column));
  }

  #get(row: number, column: number): Cell {
    const index = row * this.#columns + column;
    const kept = this.#cells[index] as string | Cell;
    return typeof kept === "string"
      ? { text: kept, width: this.#widths[index] as number, lines: undefined }
      : kept;
  }
}
