import type { Border } from "../borders/border.js";
import type { Cell, CellMaker } from "../cells/cell.js";
import { truncating } from "../cells/fit.js";
import type { ColumnSettings } from "../columns/column-settings.js";
import type { Rows } from "../columns/rows.js";
import { type Sample, Sheet } from "../columns/sheet.js";
import { measured, streamed } from "./layout.js";
import type { Settings } from "./settings.js";

/** The lines of a table: those of its head, of each row, and of its foot. */
export type Batches = Generator<readonly string[], void, undefined>;

/**
 * The one way from rows to lines: a sheet reads the cells, a layout places them, and a border writes them.
 * `isLazy` says that the caller takes lines one by one, so that a table which can stream should.
 */
export function* batchesOf(rows: Rows, settings: Settings, isLazy: boolean): Batches {
  const { border, title, maxWidth } = settings;
  const source = openRows(rows, needsAllRows(rows, settings, isLazy));
  try {
    const sheet = new Sheet<Cell>(rows, source.sample, settings, (column) => makerFor(column, border));
    const layout = (streams(rows, settings, isLazy) ? streamed : measured)(sheet, source.items, settings);
    const above = (title && border.titleLines?.(title, maxWidth)) || [];
    if (sheet.columns.length === 0) {
      // There is nothing to show, but a bad row must still be refused.
      for (const _ of layout.rows);
      yield above.filter((line) => line !== "");
      return;
    }

    const writer = border.writer(layout.columns, settings);
    const head = () => [...above, ...writer.head(sheet.header)];
    let isStarted = false;
    for (const cells of layout.rows) {
      // The head waits for the first row, which may tell how to align it.
      if (!isStarted) yield head();
      isStarted = true;
      yield writer.row(cells);
    }
    if (!isStarted) yield head();
    yield writer.foot(layout.footer());
  } finally {
    source.close();
  }
}

function streams({ items }: Rows, { border, columns, hasFixedWidths }: Settings, isLazy: boolean): boolean {
  if (border.layout === "none") return true;
  // Points line up for certain only when all are measured, and an array is in memory already.
  const measuresPoints = Array.isArray(items) && columns?.some(({ align }) => align === "decimal");
  return isLazy && hasFixedWidths && !measuresPoints;
}

/** Whether the columns and the header are chosen from all the rows, and not just from the first. */
function needsAllRows(
  { items }: Rows,
  { border, columns, hasFixedWidths }: Settings,
  isLazy: boolean,
): boolean {
  if (border.layout !== "none") return !hasFixedWidths;
  const isInMemory = Array.isArray(items) || items instanceof Set || items instanceof Map;
  return columns === undefined && (isInMemory || !isLazy);
}

interface OpenRows {
  readonly sample: Sample;
  /** All the rows, those of the sample included. */
  readonly items: Iterable<unknown>;
  close(): void;
}

function openRows({ items, names }: Rows, readsAll: boolean): OpenRows {
  if (readsAll || names) {
    const rows = Array.isArray(items) ? items : [...items];
    return { sample: { rows, isComplete: true }, items: rows, close() {} };
  }
  const rest = each(items);
  const first = rest.next();
  let isFirst = true;
  const next = () => {
    const result = isFirst ? first : rest.next();
    isFirst = false;
    return result;
  };
  return {
    sample: { rows: first.done ? [] : [first.value], isComplete: false },
    items: { [Symbol.iterator]: () => ({ next }) },
    close: () => rest.return(),
  };
}

/** A generator closes its source only if that has not ended, and only once. */
function* each(items: Iterable<unknown>): Generator<unknown, void> {
  for (const item of items) yield item;
}

/** A fitted border truncates as it writes. Markup leaves fitting to its reader, who cannot truncate. */
function makerFor({ overflow, width, maxWidth }: ColumnSettings, { layout, cell }: Border): CellMaker {
  const isMarkup = layout === "padded" || layout === "aligned";
  return isMarkup && overflow === "truncate" ? truncating(cell, width ?? maxWidth) : cell;
}
