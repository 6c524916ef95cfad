import { asciiRunEnd, Scanner } from "@fmt/core/internal";
import { lastWhere } from "../search.js";
import type { Border } from "./borders.js";
import { type Cell, EMPTY } from "./cell.js";
import type { Column } from "./column.js";

/** The widths that one column may take. */
interface Range {
  readonly least: number;
  readonly most: number;
}

interface Contents {
  readonly header: readonly Cell[] | undefined;
  readonly body: readonly (readonly Cell[])[];
}

/** Gives each column the width of its widest cell, or less where a limit asks for that. */
export function setWidths(
  columns: readonly Column[],
  contents: Contents,
  border: Border,
  limit: number,
): void {
  const { header, body } = contents;
  const { sides } = border;
  const widestValues = widestOf(body, columns.length);
  const ranges = columns.map((column, index): Range => {
    const { fixedWidth, maxWidth, holdsNumbers } = column;
    const title = header?.[index] ?? EMPTY;
    const widestValue = widestValues[index] as number;
    const natural = Math.max(widestValue, title.width);
    const wanted = fixedWidth ?? (sides ? Math.min(natural, maxWidth) : natural);
    if (!sides || (wanted >= natural && limit === Infinity)) return { least: wanted, most: wanted };

    const keepsNumbersWhole = holdsNumbers && fixedWidth === undefined;
    const unbreakable = keepsNumbersWhole
      ? widestValue
      : body.reduce((most, cells) => Math.max(most, widestCluster(cells[index] as Cell)), 0);
    const least = Math.max(unbreakable, widestCluster(title), fixedWidth ?? 0);
    return { least, most: Math.max(least, wanted) };
  });

  const [left, between, right] = sides ?? ["", "", ""];
  const room = limit - left.length - between.length * (columns.length - 1) - right.length;
  for (const [index, width] of share(room, ranges).entries()) (columns[index] as Column).width = width;
}

/** The width of the widest cell in each column. */
function widestOf(body: Contents["body"], count: number): number[] {
  const widest = new Array<number>(count).fill(0);
  for (const cells of body) {
    for (let index = 0; index < count; index++) {
      widest[index] = Math.max(widest[index] as number, (cells[index] as Cell).width);
    }
  }
  return widest;
}

/** No line can be narrower than this, since a cluster is never cut. */
function widestCluster({ text, width }: Cell): number {
  let widest = Math.min(width, 1);
  const scanner = new Scanner(text);
  scanner.end = asciiRunEnd(text, 0);
  while (scanner.next()) widest = Math.max(widest, scanner.width);
  return widest;
}

/** Cuts the widest columns down to the highest common level at which they fit in `room`. */
function share(room: number, ranges: readonly Range[]): number[] {
  const widthsAt = (level: number) => ranges.map(({ least, most }) => Math.max(least, Math.min(level, most)));
  const spareAt = (level: number) => widthsAt(level).reduce((spare, width) => spare - width, room);
  if (spareAt(Infinity) >= 0) return widthsAt(Infinity);

  const level = lastWhere(0, room, (level) => spareAt(level) >= 0);
  // What is left over is too little for all of them, so the first ones get a column more.
  let spare = spareAt(level);
  const wider = widthsAt(level + 1);
  return widthsAt(level).map((width, index) => (wider[index] !== width && spare-- > 0 ? width + 1 : width));
}
