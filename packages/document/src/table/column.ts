import { FormatError } from "@fmt/core";
import { checkChoice, checkCount, checkString, describe, expected, valueFormatter } from "@fmt/core/internal";
import { isNumber } from "./cell.js";
import type { ColumnSettings, TableAlign } from "./options.js";

export type Row = Readonly<Record<string | number, unknown>>;

type Settings = ColumnSettings<string | number, unknown, Row>;

const ALIGNMENTS = ["left", "right", "center"];

/** One column of one table: its settings, and what it has learnt from the rows so far. */
export class Column {
  readonly key: string | number;
  readonly header: string | undefined;
  readonly fixedWidth: number | undefined;
  readonly maxWidth: number;
  /** The columns that its cells are padded and wrapped to. */
  width: number;
  /** Whether every value that it has read is a number. Undefined before the first. */
  holdsNumbers: boolean | undefined;

  #align: TableAlign | undefined;
  readonly #format: ((value: unknown, row: Row) => unknown) | undefined;
  /** Every object inherits a `constructor` and the like, which are no cells. */
  readonly #isOwnOnly: boolean;

  constructor(column: unknown, name: string) {
    const isKey = typeof column !== "object" || column === null;
    const { key, header, format, align, width, maxWidth } = (isKey ? { key: column } : column) as Settings;
    if (typeof key !== "string" && typeof key !== "number") {
      throw new TypeError(expected(isKey ? name : `${name}.key`, "a property name or an index", key));
    }
    if (header !== undefined) checkString(header, `${name}.header`);
    if (format !== undefined && typeof format !== "string" && typeof format !== "function") {
      throw new TypeError(expected(`${name}.format`, "a spec or a function", format));
    }
    if (align !== undefined) checkChoice(align, `${name}.align`, ALIGNMENTS);
    if (width !== undefined) checkCount(width, `${name}.width`, 1);

    this.key = key;
    this.header = header;
    this.fixedWidth = width;
    this.maxWidth = checkMaxWidth(maxWidth, `${name}.maxWidth`);
    this.width = width ?? 0;
    this.#align = align;
    this.#format = typeof format === "string" ? valueFormatter(format) : format;
    this.#isOwnOnly = key in Object.prototype;
  }

  get align(): TableAlign {
    return this.#align ?? (this.holdsNumbers ? "right" : "left");
  }

  /** Keeps the alignment that the values so far have given it, if there were any. */
  settle(): void {
    if (this.holdsNumbers !== undefined) this.#align = this.align;
  }

  /** What the column shows for the row at `index`. */
  read(row: Row, index: number): unknown {
    const value = this.#isOwnOnly && !Object.hasOwn(row, this.key) ? undefined : row[this.key];
    if (value === null || value === undefined) return "";
    if (this.holdsNumbers !== false && value !== "") this.holdsNumbers = isNumber(value);
    if (!this.#format) return value;
    try {
      return this.#format(value, row) ?? "";
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw new FormatError(`${error.message}, in rows[${index}][${describe(this.key)}]`, error);
    }
  }
}

export function checkMaxWidth(maxWidth: number | undefined, name: string): number {
  if (maxWidth === undefined || maxWidth === Infinity) return Infinity;
  checkCount(maxWidth, name, 1);
  return maxWidth;
}

export function checkRow(row: unknown, index: number): Row {
  if (typeof row !== "object" || row === null) {
    throw new TypeError(expected(`rows[${index}]`, "an object or an array", row));
  }
  if (row instanceof Map || row instanceof Set) {
    throw new TypeError(
      `Expected rows[${index}] to be an object or an array, got a Map or a Set: convert it`,
    );
  }
  return row as Row;
}

export function givenColumns(columns: unknown): Column[] {
  if (!Array.isArray(columns)) throw new TypeError(expected("columns", "an array", columns));
  return Array.from(columns, (column, index) => new Column(column, `columns[${index}]`));
}

/** A column for every key that any row has, in order of first appearance. */
export function foundColumns(rows: readonly Row[]): Column[] {
  return givenColumns([...keysIn(rows)]);
}

function keysIn(rows: readonly Row[]): Set<string> {
  const keys = new Set<string>();
  let indexes = 0;
  let previous: readonly string[] = [];
  for (const row of rows) {
    if (isList(row)) {
      while (indexes < row.length) keys.add(String(indexes++));
      continue;
    }
    const own = Object.keys(row);
    // Most rows have the keys of the row before, and a comparison is cheaper than a look-up.
    for (let index = 0; index < own.length; index++) {
      if (own[index] !== previous[index]) keys.add(own[index] as string);
    }
    previous = own;
  }
  return keys;
}

/** Whether a row is an array or a typed array. */
function isList(row: object): row is ArrayLike<unknown> {
  return Array.isArray(row) || ArrayBuffer.isView(row);
}

/** The text above each column, or undefined if there is none. A key names its column, unless it is an index. */
export function headersOf(columns: readonly Column[], rows: readonly Row[]): string[] | undefined {
  const areArrays = rows.length > 0 && rows.every(isList);
  const headers = columns.map(({ key, header }, index) => {
    if (areArrays && !/^\d+$/.test(String(key))) {
      const problem = expected(`columns[${index}]`, "an index, since the rows are arrays", key);
      throw new TypeError(`${problem}: write { key: ${index}, header: ${describe(header ?? key)} }`);
    }
    const isIndex = areArrays || (rows.length === 0 && typeof key === "number");
    return header ?? (isIndex ? "" : String(key));
  });
  return headers.some((header) => header !== "") ? headers : undefined;
}
