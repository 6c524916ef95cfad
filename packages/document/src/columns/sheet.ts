import { describe, expected } from "@fmt/core/kit";
import { shownFields } from "../base/shown-fields.js";
import type { CellMaker } from "../cells/cell.js";
import { Column, type ValueReader } from "./column.js";
import { type ColumnSettings, columnName, readColumn } from "./column-settings.js";
import { checkRow, isPresent, keysIn, type Rows, rowName, type Shape, shapeOf } from "./rows.js";

/** The options of a table that say what its cells hold. */
export interface SheetSettings {
  readonly columns: readonly ColumnSettings[] | undefined;
  readonly header: boolean | "first-row";
  readonly empty: string;
}

/** The rows that a sheet has seen before it starts: all of them, or only the first. */
export interface Sample {
  readonly rows: readonly unknown[];
  readonly isComplete: boolean;
}

type Fields = Readonly<Record<string | number, unknown>> | null | undefined;

/** What a table holds, before any border: a header, a row of cells for each row that it reads, and a footer. */
export class Sheet<Made> {
  readonly columns: readonly Column[];
  readonly header: Made[] | undefined;

  readonly #rows: Rows;
  readonly #shape: Shape;
  readonly #makers: readonly CellMaker<Made>[];
  readonly #startsWithHeader: boolean;
  /** Whether the rows chose the columns, and not the caller. */
  readonly #findsKeys: boolean;
  /** The keys that rows may have, where the first row chose the columns. */
  readonly #knownKeys: ReadonlySet<string> | undefined;
  #index = 0;
  #lastRow: unknown = {};

  constructor(
    rows: Rows,
    sample: Sample,
    { columns: given, header, empty }: SheetSettings,
    makerFor: (column: ColumnSettings) => CellMaker<Made>,
  ) {
    const namesFields = !!given?.some(({ key }) => key !== undefined && Number(key) !== 0);
    const shape = shapeOf(sample.rows, rows, namesFields);
    const findsKeys = !given && shape !== "plain values";
    const seen = findsKeys ? sample.rows.map(shownFields) : sample.rows;
    const keys = findsKeys ? keysIn(seen) : new Set(["0"]);
    const settings = given ?? Array.from(keys, (key, index) => readColumn({ key }, index));
    const columns = settings.map((column) => new Column(column, valueReader(column, shape), rows, empty));
    if (rows.names?.length) columns.unshift(namesColumn(rows));

    this.columns = columns;
    this.#rows = rows;
    this.#shape = shape;
    this.#makers = columns.map(({ settings }) => makerFor(settings));
    this.#startsWithHeader = header === "first-row";
    this.#knownKeys = findsKeys && !sample.isComplete ? keys : undefined;
    this.#findsKeys = findsKeys;
    this.header = header ? this.#headerOver(seen) : undefined;
  }

  /** The cells of the next row, or undefined for one that is the header. */
  read(item: unknown): Made[] | undefined {
    const index = this.#index++;
    if (this.#shape !== "plain values") checkRow(item, this.#rows, index);
    const row = this.#findsKeys ? shownFields(item) : item;
    if (this.#knownKeys) this.#checkKeys(row, index, this.#knownKeys);
    if (index === 0 && this.#startsWithHeader) return undefined;

    const { columns } = this;
    const cells = new Array<Made>(columns.length);
    for (let at = 0; at < columns.length; at++) {
      cells[at] = (columns[at] as Column).cell(row, index, this.#makers[at] as CellMaker<Made>);
    }
    this.#lastRow = row ?? this.#lastRow;
    return cells;
  }

  /** The footer of the rows read so far, if any column has one. */
  footer(): Made[] | undefined {
    if (!this.columns.some(({ settings }) => settings.footer !== undefined || settings.total))
      return undefined;
    return this.columns.map((column, at) =>
      column.footer(this.#lastRow, this.#makers[at] as CellMaker<Made>),
    );
  }

  /** A key names its column, unless it is an index. */
  #headerOver(sample: readonly unknown[]): Made[] | undefined {
    const titles = this.columns.map(({ settings: { header, key }, valueIn }) => {
      if (header !== undefined || key === undefined) return header ?? "";
      if (this.#startsWithHeader && sample.length > 0) return valueIn(sample[0], 0) ?? "";
      const isIndex = this.#shape !== "objects" || (sample.length === 0 && typeof key === "number");
      return isIndex ? "" : String(key);
    });
    const hasHeaderRow = this.#startsWithHeader && sample.length > 0;
    if (!hasHeaderRow && titles.every((title) => title === "")) return undefined;
    return titles.map((title, at) => (this.#makers[at] as CellMaker<Made>)(title, "text"));
  }

  #checkKeys(row: unknown, index: number, known: ReadonlySet<string>): void {
    for (const key of keysIn([row])) {
      if (known.has(key)) continue;
      const problem = `Expected ${rowName(this.#rows, index)} to have only the keys of the first row, got ${describe(key)}`;
      throw new TypeError(`${problem}: a stream cannot add a column, so name them all in columns`);
    }
  }
}

/** The first column of an object of rows. Its key is blank, and so is its header. */
function namesColumn(rows: Rows): Column {
  return new Column(readColumn({ key: "" }, 0), (_, index) => rows.names?.[index], rows, "");
}

function valueReader({ index, key, value, header }: ColumnSettings, shape: Shape): ValueReader {
  if (key === undefined) return (row) => (isPresent(row) ? value?.(row) : undefined);
  if (shape !== "objects" && !/^\d+$/.test(String(key))) {
    const problem = expected(columnName(index), `an index, since the rows are ${shape}`, key);
    throw new TypeError(
      `${problem}: write { key: ${shape === "arrays" ? index : 0}, header: ${describe(header ?? key)} }`,
    );
  }
  if (shape === "plain values") return (row) => (Number(key) === 0 ? row : undefined);
  // Every object inherits a `constructor` and the like, which are no cells.
  if (key in Object.prototype)
    return (row) => (Object.hasOwn(row ?? {}, key) ? (row as Fields)?.[key] : undefined);
  return (row) => (row as Fields)?.[key];
}
