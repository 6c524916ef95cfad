import { checkCount, checkOptions, expected, str, warnOfMisspelt } from "@fmt/core/kit";
import { isCollection } from "../base/iterable.js";
import { shownFields } from "../base/shown-fields.js";

export interface ColumnizeOptions {
  /** The pairs in a row. The default is 1. */
  readonly ncols?: number | undefined;
}

/**
 * Lays the pairs of an object, a `Map` or an iterable out in pages of at most `perPage` rows, and reads them
 * only as pages are asked for. A row holds `ncols` keys and values in turn. The last is padded with `""`.
 *
 * ```js
 * [...columnize({ a: 1, b: 2, c: 3 }, 10, { ncols: 2 })]; // → [[["a", "1", "b", "2"], ["c", "3", "", ""]]]
 * ```
 */
export function columnize(
  mapping: object,
  perPage: number,
  options: ColumnizeOptions = {},
): Generator<string[][], void, undefined> {
  if (typeof mapping !== "object" || mapping === null || mapping instanceof Promise) {
    throw new TypeError(expected("mapping", "an object, a Map or an iterable of pairs", mapping));
  }
  checkCount(perPage, "perPage", 1, Infinity);
  checkOptions(options);
  warnOfMisspelt(options, ["ncols"], { columns: "ncols", cols: "ncols" });
  const { ncols = 1 } = options;
  checkCount(ncols, "ncols", 1);
  return pagesOf(
    isCollection(mapping) ? mapping : Object.entries(shownFields(mapping) as object),
    perPage,
    2 * ncols,
  );
}

function* pagesOf(pairs: Iterable<unknown>, perPage: number, rowLength: number) {
  let page: string[][] = [];
  let row: string[] = [];
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length !== 2) {
      throw new TypeError(expected("each entry of mapping", "a [key, value] pair", pair));
    }
    row.push(str(pair[0]), str(pair[1]));
    if (row.length < rowLength) continue;
    page.push(row);
    row = [];
    if (page.length < perPage) continue;
    yield page;
    page = [];
  }
  if (row.length > 0) page.push(Array.from({ length: rowLength }, (_, index) => row[index] ?? ""));
  if (page.length > 0) yield page;
}
