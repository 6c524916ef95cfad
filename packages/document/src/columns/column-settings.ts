import type { Formatter } from "@fmt/core";
import {
  checkChoice,
  checkCount,
  checkFunction,
  checkString,
  describe,
  expected,
  warnOfMisspelt,
} from "@fmt/core/kit";
import { readLimit } from "../base/max-width.js";
import type { TableOverflow } from "../cells/fit.js";
import { type CellFormat, cellFormat, type FormatFunction } from "./cell-format.js";
import { TOTALS, type TotalFunction, type TotalName } from "./total.js";

export type TableAlign = "left" | "right" | "center" | "decimal";

/** An entry of the option `columns`, checked. It has a `key` or a `value`. */
export interface ColumnSettings {
  /** Its place in `columns`. */
  readonly index: number;
  readonly key: string | number | undefined;
  readonly value: ((row: unknown) => unknown) | undefined;
  readonly header: string | undefined;
  readonly footer: string | undefined;
  readonly format: CellFormat;
  readonly total: TotalName | TotalFunction | undefined;
  readonly align: TableAlign | undefined;
  readonly width: number | undefined;
  readonly maxWidth: number;
  readonly overflow: TableOverflow;
}

type Given = Partial<Omit<ColumnSettings, "index" | "format">> & {
  readonly format?: string | FormatFunction;
};

const NAMES = [
  "key",
  "value",
  "header",
  "footer",
  "format",
  "total",
  "align",
  "width",
  "maxWidth",
  "overflow",
];

/** What other libraries of tables call them. */
const SYNONYMS = {
  head: "header",
  heading: "header",
  headerName: "header",
  title: "header",
  label: "header",
  formatter: "format",
  fmt: "format",
  render: "format",
  transform: "format",
  alignment: "align",
  hAlign: "align",
  justify: "align",
  truncate: "overflow",
  sum: "total",
  aggregate: "total",
  maxLen: "maxWidth",
};

export function readColumns(columns: unknown, formatter: Formatter | undefined): ColumnSettings[] {
  if (!Array.isArray(columns)) throw new TypeError(expected("columns", "an array", columns));
  return Array.from(columns, (column, index) => {
    if (typeof column !== "object" || column === null) {
      checkKey(column, columnName(index));
      return readColumn({ key: column }, index);
    }
    warnOfMisspelt(column, NAMES, SYNONYMS);
    return readColumn(column, index, formatter);
  });
}

/** What a message calls a column: `columns[2]`. */
export function columnName(index: number): string {
  return `columns[${index}]`;
}

export function readColumn(given: Given, index: number, formatter?: Formatter): ColumnSettings {
  const name = columnName(index);
  const { key, header, footer, format, total, align, width, overflow = "wrap" } = given;
  if (header !== undefined) checkString(header, `${name}.header`);
  if (footer !== undefined) checkString(footer, `${name}.footer`);
  if (format !== undefined && typeof format !== "string" && typeof format !== "function") {
    throw new TypeError(expected(`${name}.format`, "a spec or a function", format));
  }
  if (total !== undefined) checkTotal(total, `${name}.total`);
  if (align !== undefined) checkChoice(align, `${name}.align`, ["left", "right", "center", "decimal"]);
  if (width !== undefined) checkCount(width, `${name}.width`, 1);
  checkChoice(overflow, `${name}.overflow`, ["wrap", "truncate"]);
  const value = readValue(given, name);
  const maxWidth = readLimit(given.maxWidth, `${name}.maxWidth`);
  return {
    index,
    key,
    value,
    header,
    footer,
    format: cellFormat(format, formatter),
    total,
    align,
    width,
    maxWidth,
    overflow,
  };
}

function readValue({ key, value }: Given, name: string): ColumnSettings["value"] {
  if (key === undefined && value !== undefined) {
    checkFunction(value, `${name}.value`);
    return value;
  }
  checkKey(key, `${name}.key`);
  // Beside a key, `value` is no setting. A function of the key's value is `format`.
  if (typeof value === "function") warnOfMisspelt({ value }, [], { value: "format" });
  return undefined;
}

function checkKey(key: unknown, name: string): void {
  if (typeof key === "string" || typeof key === "number") return;
  const fix =
    key === undefined || typeof key === "function" ? ": a computed column is { value: (row) => … }" : "";
  throw new TypeError(expected(name, "a property name or an index", key) + fix);
}

function checkTotal(total: unknown, name: string): void {
  if (typeof total === "function" || (typeof total === "string" && Object.hasOwn(TOTALS, total))) return;
  const message = expected(
    name,
    `one of ${Object.keys(TOTALS).map(describe).join(", ")}, or a function`,
    total,
  );
  throw typeof total === "string" ? new RangeError(message) : new TypeError(message);
}
