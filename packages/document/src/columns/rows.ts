import { describe, expected, hooks, isPlainObject, isRaw, readDecimal } from "@fmt/core/kit";
import { isCollection, isList } from "../base/iterable.js";
import { shownFields } from "../base/shown-fields.js";

/** The rows of a table, however they were given. */
export interface Rows {
  readonly items: Iterable<unknown>;
  /** The key of each, where they were the values of an object. */
  readonly names: readonly string[] | undefined;
}

/** What the items are. Rows of both kinds may be mixed, and then count as objects. */
export type Shape = "objects" | "arrays" | "plain values";

export function readRows(rows: unknown): Rows {
  if (isCollection(rows)) return { items: rows, names: undefined };
  if (isRecord(rows)) {
    const fields = shownFields(rows) as object;
    return { items: Object.values(fields), names: Object.keys(fields) };
  }
  const isPending = rows instanceof Promise || Symbol.asyncIterator in Object(rows);
  const problem = expected("rows", "an array or another iterable of rows, or a plain object of them", rows);
  throw new TypeError(isPending ? `${problem}: await the rows first` : problem);
}

/** Whether it is an object of no class, from any realm. `process.env` counts, as its class has no name. */
function isRecord(value: unknown): value is object {
  if (typeof value !== "object" || value === null || Symbol.asyncIterator in value) return false;
  return isPlainObject(value) || Object.getPrototypeOf(value).constructor?.name === "";
}

/** What a message calls a row: `rows[2]`. */
export function rowName({ names }: Rows, index: number): string {
  return `rows[${names ? describe(names[index]) : index}]`;
}

/**
 * The first item of a list decides its shape. An object may well hold both, and then all count as plain values.
 * `namesFields` says that a column asks for a property, which makes any object a row.
 */
export function shapeOf(sample: readonly unknown[], { names }: Rows, namesFields: boolean): Shape {
  if (sample.length === 0) return "objects";
  const isPlainValue = (item: unknown) => isPrimitive(item) || (!namesFields && isValueObject(item));
  const first = sample.find(isPresent);
  if (first === undefined || (names ? sample.some(isPlainValue) : isPlainValue(first))) return "plain values";
  return sample.every((item) => isList(item) || !isPresent(item)) ? "arrays" : "objects";
}

export function isPresent(value: unknown): boolean {
  return value !== null && value !== undefined;
}

function isPrimitive(item: unknown): boolean {
  return isPresent(item) && typeof item !== "object" && typeof item !== "function";
}

/** Whether an object stands for one value: raw markup, a decimal, or one with a text and no fields, such as a `URL`. */
function isValueObject(item: unknown): boolean {
  if (typeof item !== "object" || item === null || isList(item)) return false;
  if (item instanceof Date || isRaw(item) || readDecimal(item)) return true;
  return Object.keys(item).length === 0 && hooks.printByToString(item) !== undefined;
}

/** Refuses what has no cells to read. In an object of rows, a row may be missing, since its key still shows. */
export function checkRow(row: unknown, rows: Rows, index: number): void {
  if (typeof row !== "object" || row === null) {
    if (rows.names && !isPresent(row)) return;
    throw new TypeError(expected(rowName(rows, index), "an object or an array", row));
  }
  if (row instanceof Map || row instanceof Set || row instanceof Promise) {
    const problem = row instanceof Promise ? "a Promise: await it" : "a Map or a Set: convert it";
    throw new TypeError(`Expected ${rowName(rows, index)} to be an object or an array, got ${problem}`);
  }
}

/** Every key that any row has, in order of first appearance. */
export function keysIn(rows: readonly unknown[]): Set<string> {
  const keys = new Set<string>();
  let indexes = 0;
  let previous: readonly string[] = [];
  for (const row of rows) {
    if (typeof row !== "object" || row === null) continue;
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
