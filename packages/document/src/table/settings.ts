import type { Formatter } from "@fmt/core";
import { checkBoolean, checkOptions, checkString, expected, readSpec, warnOfMisspelt } from "@fmt/core/kit";
import { type MaxWidth, readMaxWidth } from "../base/max-width.js";
import type { Border, Extras } from "../borders/border.js";
import { readBorder } from "../borders/borders.js";
import { readColumns } from "../columns/column-settings.js";
import type { SheetSettings } from "../columns/sheet.js";

/** The options of a table, checked and with their defaults. */
export interface Settings extends SheetSettings, Extras {
  readonly border: Border;
  readonly maxWidth: number;
  /** Whether there are columns, and each has a `width`. */
  readonly hasFixedWidths: boolean;
}

interface Given extends Partial<Pick<Settings, "title" | "header" | "empty" | "rowLines">> {
  readonly columns?: unknown;
  readonly border?: unknown;
  readonly maxWidth?: MaxWidth;
  readonly formatter?: Formatter;
}

const NAMES = ["columns", "border", "maxWidth", "title", "header", "empty", "rowLines", "formatter"];

/** What other libraries of tables call them. */
const SYNONYMS = {
  head: "header",
  cols: "columns",
  fields: "columns",
  colWidths: "columns",
  colAligns: "columns",
  align: "columns",
  borderStyle: "border",
  chars: "border",
  box: "border",
  tablefmt: "border",
  width: "maxWidth",
  caption: "title",
  showHeader: "header",
  showHeaders: "header",
  placeholder: "empty",
  missingval: "empty",
  showLines: "rowLines",
  drawHorizontalLine: "rowLines",
  locale: "formatter",
};

export function readSettings(options: object = {}): Settings {
  checkOptions(options);
  warnOfMisspelt(options, NAMES, SYNONYMS);
  const given: Given = options;
  const { border = "plain", title, header = true, empty = "", rowLines = false, formatter } = given;
  if (title !== undefined) checkString(title, "title");
  checkHeader(header);
  checkString(empty, "empty");
  checkBoolean(rowLines, "rowLines");
  // A trial run, so that what is no Formatter is refused even where no column has a spec.
  if (formatter !== undefined) readSpec("", formatter);
  const columns = given.columns === undefined ? undefined : readColumns(given.columns, formatter);
  return {
    columns,
    border: readBorder(border),
    maxWidth: readMaxWidth(given.maxWidth),
    title: title || undefined,
    header,
    empty,
    rowLines,
    hasFixedWidths: !!columns?.length && columns.every(({ width }) => width !== undefined),
  };
}

function checkHeader(header: unknown): void {
  if (typeof header === "boolean" || header === "first-row") return;
  const problem = expected("header", '"first-row", true or false', header);
  if (typeof header === "string") throw new RangeError(problem);
  throw new TypeError(Array.isArray(header) ? `${problem}: give each of the columns its header` : problem);
}
