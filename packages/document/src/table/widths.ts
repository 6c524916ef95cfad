import { asciiRunEnd, Scanner } from "@fmt/core/internal";
import { lastWhere } from "../search.js";
import type { Body } from "./body.js";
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
  readonly body: Body;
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
  const ranges = columns.map((column, index): Range => {
    const { fixedWidth, maxWidth, holdsNumbers } = column;
    const title = header?.[index] ?? EMPTY;
    const widestValue = body.widest[index] as number;
    const natural = Math.max(widestValue, title.width);
    const wanted = fixedWidth ?? (sides ? Math.min(natural, maxWidth) : natural);
    if (!sides || (wanted >= natural && limit === Infinity)) return { least: wanted, most: wanted };

    const keepsNumbersWhole = holdsNumbers && fixedWidth === undefined;
    const unbreakable = keepsNumbersWhole ? widestValue : widestCluster(body.column(index));
    const least = Math.max(unbreakable, widestCluster([title]), fixedWidth ?? 0);
    return { least, most: Math.max(least, wanted) };
  });

  const [left, between, right] = sides ?? ["", "", ""];
  const room = limit - left.length - between.length * (columns.length - 1) - right.length;
  for (const [index, width] of share(room, ranges).entries()) (columns[index] as Column).width = width;
}

/** No line can be narrower than this, since a cluster is never cut. */
function widestCluster(cells: readonly Cell[]): number {
  let widest = 0;
  for (const { text, width } of cells) {
    if (width <= widest) continue;
    widest = Math.max(widest, 1);
    const scanner = new Scanner(text);
    scanner.end = asciiRunEnd(text, 0);
    while (scanner.next()) widest = Math.max(widest, scanner.width);
  }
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
