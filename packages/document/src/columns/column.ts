import { FormatError } from "@fmt/core";
import { describe, expected, readDecimal, str } from "@fmt/core/kit";
import { type CellKind, type CellMaker, isNumber } from "../cells/cell.js";
import { NO_FORMAT } from "./cell-format.js";
import { type ColumnSettings, columnName, type TableAlign } from "./column-settings.js";
import { isPresent, type Rows, rowName } from "./rows.js";
import { type Total, totalOf } from "./total.js";

/** Finds a column's value in the row at an index. */
export type ValueReader = (row: unknown, index: number) => unknown;

/** One column of one table. It turns rows into what they show, and keeps its total on the way. */
export class Column {
  readonly settings: ColumnSettings;
  readonly valueIn: ValueReader;
  /** Whether every value that it has read is a number. Undefined before the first. */
  holdsNumbers: boolean | undefined;

  readonly #rows: Rows;
  readonly #empty: string;
  readonly #total: Total | undefined;
  /** Whether it shows each value as it is, with no format and no total. */
  readonly #isBare: boolean;

  constructor(settings: ColumnSettings, valueIn: ValueReader, rows: Rows, empty: string) {
    this.settings = settings;
    this.valueIn = valueIn;
    this.#rows = rows;
    this.#empty = empty;
    this.#total = settings.total && totalOf(settings.total, settings.format);
    this.#isBare = settings.format === NO_FORMAT && !this.#total;
  }

  /** The side that it was given, or else that which the values so far give it. */
  get align(): TableAlign {
    return this.settings.align ?? (this.holdsNumbers ? "right" : "left");
  }

  /** Its cell in the row at `index`. Each row is read once, in order. */
  cell<Made>(row: unknown, index: number, make: CellMaker<Made>): Made {
    const value = this.valueIn(row, index);
    if (value === null || value === undefined) return make(this.#empty, "empty");
    const kind = this.#kindOf(value);
    if (kind !== "empty" && this.holdsNumbers !== false) this.holdsNumbers = kind === "number";
    if (this.#isBare) return make(value, kind);

    if (kind === "empty" && this.settings.format.takes === "decimals") return make("", kind);
    const shown = this.#write(value, row, index);
    const rule = kind === "empty" ? undefined : this.#total?.add(value, kind === "number");
    if (rule) {
      const problem = expected(this.#placeOf(index), rule, value);
      throw new TypeError(`${problem}, for the ${this.settings.total} of ${columnName(this.settings.index)}`);
    }
    return make(shown, kind, value);
  }

  /** Its cell in the footer, once all rows are read. A format function gets `lastRow` beside the total. */
  footer<Made>(lastRow: unknown, make: CellMaker<Made>): Made {
    const { footer, total } = this.settings;
    if (!this.#total) return make(footer ?? "", "text");
    const result = this.#total.result();
    if (!isPresent(result)) return footer ? make(footer, "text") : make(this.#empty, "empty");

    const isArithmetic = total === "sum" || total === "mean";
    const kind = isArithmetic ? "number" : this.#kindOf(result);
    // A function may sum numbers up in words, which their format cannot take.
    const isWords = typeof result === "string" && kind !== "number" && this.holdsNumbers !== false;
    const shown = isWords ? result : this.#write(result, lastRow, undefined);
    return footer ? make(`${footer} ${str(shown)}`, "text") : make(shown, kind);
  }

  #kindOf(value: unknown): CellKind {
    if (isNumber(value)) return "number";
    if (value === "") return "empty";
    const mayBeDecimal = typeof value === "object" || this.settings.format.takes === "decimals";
    return mayBeDecimal && readDecimal(value) ? "number" : "text";
  }

  #write(value: unknown, row: unknown, index: number | undefined): unknown {
    try {
      return this.settings.format.write(value, row) ?? this.#empty;
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw new FormatError(`${error.message}, in ${this.#placeOf(index)}`, error);
    }
  }

  /** What a message calls its cell in a row, or with no index its total. */
  #placeOf(index: number | undefined): string {
    const { key, header } = this.settings;
    const name = columnName(this.settings.index);
    const label = header ?? key;
    const column = label === undefined ? name : `${name} (${describe(label)})`;
    if (index === undefined) return `the total of ${column}`;
    const row = rowName(this.#rows, index);
    return key === undefined ? `${row} under ${column}` : `${row}[${describe(key)}]`;
  }
}
