import { type Cell, type CellKind, cellOf } from "../cells/cell.js";

type Slot = { -readonly [Key in keyof Cell]: Cell[Key] };

/**
 * The cells of a table while its columns are measured. They are kept in flat arrays, since an object for each
 * would take most of the memory, and most of the time in collecting it.
 */
export class Body {
  /** The width of the widest cell in each column. */
  readonly widest: number[];
  rowCount = 0;
  /** A cell of one line is kept as its text. */
  readonly #cells: (string | Cell)[];
  readonly #widths: number[];
  readonly #kinds: CellKind[];
  readonly #slots: readonly Slot[];

  /** `expectedRows` only spares the arrays from growing. */
  constructor(columnCount: number, expectedRows: number) {
    const size = columnCount * expectedRows;
    this.#cells = new Array(size);
    this.#widths = new Array(size);
    this.#kinds = new Array(size);
    this.widest = new Array<number>(columnCount).fill(0);
    this.#slots = Array.from({ length: columnCount }, emptySlot);
  }

  add(cells: readonly Cell[]): void {
    const row = this.rowCount++;
    for (let column = 0; column < cells.length; column++) this.set(row, column, cells[column] as Cell);
  }

  set(row: number, column: number, cell: Cell): void {
    const index = row * this.#slots.length + column;
    this.#cells[index] = cell.lines ? cell : cell.text;
    this.#widths[index] = cell.width;
    this.#kinds[index] = cell.kind;
    if (cell.width > (this.widest[column] as number)) this.widest[column] = cell.width;
  }

  /** The cells of a row, which the next call overwrites. */
  row(row: number): readonly Cell[] {
    const slots = this.#slots;
    for (let column = 0; column < slots.length; column++) this.#read(row, column, slots[column] as Slot);
    return slots;
  }

  column(column: number): Cell[] {
    return Array.from({ length: this.rowCount }, (_, row) => this.#read(row, column, emptySlot()));
  }

  #read(row: number, column: number, slot: Slot): Cell {
    const index = row * this.#slots.length + column;
    const kept = this.#cells[index] as string | Cell;
    const isText = typeof kept === "string";
    slot.text = isText ? kept : kept.text;
    slot.width = this.#widths[index] as number;
    slot.lines = isText ? undefined : kept.lines;
    slot.kind = this.#kinds[index] as CellKind;
    return slot;
  }
}

function emptySlot(): Slot {
  return cellOf("", 0, "empty");
}
