import type { Cell } from "./cell.js";

type Slot = { -readonly [Key in keyof Cell]: Cell[Key] };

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
  readonly #slots: readonly Slot[];
  readonly #rows: number;
  readonly #columns: number;

  constructor(rows: number, columns: number) {
    this.widest = new Array<number>(columns).fill(0);
    this.#cells = new Array<string | Cell>(rows * columns);
    this.#widths = new Uint32Array(rows * columns);
    this.#slots = Array.from({ length: columns }, emptySlot);
    this.#rows = rows;
    this.#columns = columns;
  }

  set(row: number, column: number, cell: Cell): void {
    const index = row * this.#columns + column;
    this.#cells[index] = cell.lines ? cell : cell.text;
    this.#widths[index] = cell.width;
    if (cell.width > (this.widest[column] as number)) this.widest[column] = cell.width;
  }

  /** The cells of a row, which the next call overwrites. */
  row(row: number): readonly Cell[] {
    const slots = this.#slots;
    for (let column = 0; column < slots.length; column++) this.#read(row, column, slots[column] as Slot);
    return slots;
  }

  column(column: number): Cell[] {
    return Array.from({ length: this.#rows }, (_, row) => this.#read(row, column, emptySlot()));
  }

  #read(row: number, column: number, slot: Slot): Cell {
    const index = row * this.#columns + column;
    const kept = this.#cells[index] as string | Cell;
    const isText = typeof kept === "string";
    slot.text = isText ? kept : kept.text;
    slot.width = this.#widths[index] as number;
    slot.lines = isText ? undefined : kept.lines;
    return slot;
  }
}

function emptySlot(): Slot {
  return { text: "", width: 0, lines: undefined };
}
