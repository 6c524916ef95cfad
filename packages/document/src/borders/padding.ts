import type { Cell } from "../cells/cell.js";
import type { ColumnLayout } from "./border.js";

/** What stands around the cells of a line. */
export interface Sides {
  readonly left: string;
  readonly between: string;
  readonly right: string;
}

/** Pads one-line cells to their columns, and puts sides around them. */
export type LineWriter = (cells: readonly Cell[], columns: readonly ColumnLayout[]) => string;

/** Longer runs of spaces are rare, and are not worth keeping. */
const KEPT_RUNS = 80;

export function lineWriter({ left, between, right }: Sides, minWidth = 0): LineWriter {
  const [opening, joint, closing] = [new Side(left), new Side(between), new Side(right)];
  return (cells, columns) => {
    // With no border on the right, the line ends where its text does.
    const last = right ? columns.length - 1 : cells.findLastIndex(({ text }) => text !== "");
    let line = "";
    let after = 0;
    for (let index = 0; index <= last; index++) {
      const { width, align } = columns[index] as ColumnLayout;
      const cell = cells[index] as Cell;
      const room = Math.max(Math.max(width, minWidth) - cell.width, 0);
      const before = align === "left" ? 0 : align === "right" ? room : room >> 1;
      line += (index === 0 ? opening : joint).padded(after, before);
      line += cell.text;
      after = room - before;
    }
    return right ? line + closing.padded(after, 0) : trimSpaces(line);
  };
}

/** One of the sides. With its padding it is kept as one flat string, so that a line has few pieces to join. */
class Side {
  readonly #text: string;
  readonly #kept: (string | undefined)[][] = [];

  constructor(text: string) {
    this.#text = text;
  }

  /** The side between two runs of spaces. */
  padded(before: number, after: number): string {
    return this.#kept[before]?.[after] ?? this.#make(before, after);
  }

  #make(before: number, after: number): string {
    const padded = [" ".repeat(before), this.#text, " ".repeat(after)].join("");
    if (before < KEPT_RUNS && after < KEPT_RUNS) {
      this.#kept[before] ??= [];
      this.#kept[before][after] = padded;
    }
    return padded;
  }
}

export function enclose(parts: readonly string[], { left, between, right }: Sides): string {
  return left + parts.join(between) + right;
}

/** Unlike `trimEnd`, this leaves no-break and ideographic spaces, which are text. */
export function trimSpaces(line: string): string {
  let end = line.length;
  while (line[end - 1] === " ") end--;
  return line.slice(0, end);
}
