import { widestWord } from "@fmt/text/kit";
import { lastWhere } from "../base/search.js";
import { type Cell, EMPTY } from "../cells/cell.js";
import { leastWidth } from "../cells/fit.js";
import type { Column } from "../columns/column.js";
import type { Body } from "./body.js";

/** The widths that one column may take. */
interface Range {
  readonly least: number;
  readonly most: number;
}

interface Needs extends Range {
  /** The least width at which it splits no word. Above `most` where it splits one at any width. */
  readonly wholeWords: number;
}

/** A column whose words must be split still gets this much, before the words of another are spared. */
const LEAST_READABLE = 4;

/** The width of each column where nothing wraps: that of its widest cell, unless it has its own. */
export function naturalWidths(
  columns: readonly Column[],
  header: readonly Cell[] | undefined,
  body: Body,
): number[] {
  return columns.map(
    ({ settings }, index) =>
      settings.width ?? Math.max(body.widest[index] as number, header?.[index]?.width ?? 0),
  );
}

/** The width of each column where cells wrap, so that together they take at most `room`, if they can. */
export function fittedWidths(
  columns: readonly Column[],
  header: readonly Cell[] | undefined,
  body: Body,
  room: number,
): number[] {
  const natural = naturalWidths(columns, header, body);
  const wanted = columns.map(
    ({ settings }, index) => settings.width ?? Math.min(natural[index] as number, settings.maxWidth),
  );
  const isTight = sum(wanted) > room;
  const needs = columns.map(({ settings, holdsNumbers }, index): Needs => {
    const { width, overflow } = settings;
    const title = header?.[index] ?? EMPTY;
    const widest = body.widest[index] as number;
    const wish = wanted[index] as number;
    if (!isTight && wish >= Math.max(widest, title.width))
      return { least: wish, most: wish, wholeWords: wish };

    const cells = [title, ...body.column(index)];
    // Whatever a format makes of a column of numbers stays on one line, unless a setting says how to fit it.
    const staysWhole = holdsNumbers && width === undefined && overflow === "wrap";
    const floor = width ?? (staysWhole ? widestOfKind(cells, "number") : 0);
    const least = widestPart(cells, floor, (cell) => leastWidth(cell, overflow));
    const keepsWords = isTight && width === undefined && overflow === "wrap";
    const wholeWords = keepsWords ? widestPart(cells, least, ({ text }) => widestWord(text)) : Infinity;
    return { least, most: Math.max(least, wish), wholeWords };
  });
  return share(room, sparingWords(room, needs));
}

function widestOfKind(cells: readonly Cell[], kind: Cell["kind"]): number {
  return widestPart(cells, 0, (cell) => (cell.kind === kind ? cell.width : 0));
}

/** The greatest `measure` of a part of any cell, or `floor`. A cell that is too narrow to matter is not measured. */
function widestPart(cells: readonly Cell[], floor: number, measure: (cell: Cell) => number): number {
  return cells.reduce(
    (widest, cell) => (cell.width > widest ? Math.max(widest, measure(cell)) : widest),
    floor,
  );
}

/** Raises the least width of as many columns as there is room for to where their words stay whole. */
function sparingWords(room: number, needs: readonly Needs[]): Range[] {
  const candidates = needs.filter(({ wholeWords, most }) => wholeWords <= most);
  const extra = ({ wholeWords, least }: Needs) => wholeWords - least;
  const spared = new Set(candidates);
  if (sum(needs.map(({ least }) => least)) + sum(candidates.map(extra)) > room) {
    const readable = ({ least, most, wholeWords }: Needs) =>
      Math.max(least, Math.min(most, wholeWords, LEAST_READABLE));
    let spare = room - sum(needs.map(readable));
    for (const column of candidates.sort(
      (a, b) => a.wholeWords - readable(a) - (b.wholeWords - readable(b)),
    )) {
      spare -= column.wholeWords - readable(column);
      if (spare < 0) spared.delete(column);
    }
  }
  return needs.map((column) => ({
    least: spared.has(column) ? column.wholeWords : column.least,
    most: column.most,
  }));
}

/** Cuts the widest columns down to the highest common level at which they fit in `room`. */
function share(room: number, ranges: readonly Range[]): number[] {
  const widthsAt = (level: number) => ranges.map(({ least, most }) => Math.max(least, Math.min(level, most)));
  const spareAt = (level: number) => room - sum(widthsAt(level));
  if (spareAt(Infinity) >= 0) return widthsAt(Infinity);

  const level = lastWhere(0, room, (level) => spareAt(level) >= 0);
  // What is left over is too little for all of them, so the first ones get a column more.
  let spare = spareAt(level);
  const wider = widthsAt(level + 1);
  return widthsAt(level).map((width, index) => (wider[index] !== width && spare-- > 0 ? width + 1 : width));
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
