import { displayWidth } from "@fmt/core";
import type { Settings } from "./options.js";
import { type Block, type Entry, isHole, type Piece } from "./piece.js";

const COMMA = ", ";

/** A run of at least this many numbers fills its lines. */
const LONG_RUN = 7;

/** The line breaks of one level of nesting. */
interface Breaks {
  readonly first: string;
  readonly afterComma: string;
  /** For the labels of records that are broken at this level, each one after its line break. */
  readonly leads: Map<unknown, readonly string[]>;
}

/** Lays out the pieces of a value from the outside in, and stops soon after `maxLength`. */
export class Writer {
  text = "";
  readonly #settings: Settings;
  readonly #breaks: Breaks[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Writes on a line that is indented by `level` steps and has `columns` free. */
  write(piece: Piece, level: number, columns: number): void {
    if (typeof piece === "string") this.text += piece;
    else if ("key" in piece) this.#entry(piece, level, columns);
    // One line needs no check of `maxLength`: the reader has kept to it.
    else if (piece.width <= columns || piece.items.length === 0) this.text += piece.toString();
    else this.#broken(piece, level + 1);
  }

  #broken(block: Block, level: number): void {
    const { labels, items } = block;
    const { width, indent, maxLength } = this.#settings;
    const breaks = this.#breaksOf(level);
    const leads = labels.length > 0 ? leadsOf(labels, breaks) : [];
    let runEnd = 0;
    let free = 0;

    this.text += block.open;
    for (let index = 0; index < items.length; index++) {
      const item = items[index] as Piece;
      const label = index < labels.length ? labels[index] : undefined;
      const comma = index < items.length - 1 ? 1 : 0;
      const continuesRun = index < runEnd;
      if (!label && !continuesRun) runEnd = this.#longRunEnd(block, index);
      const filled = index < runEnd ? displayWidth(item as string) : 0;
      if (continuesRun && COMMA.length + filled + comma <= free) {
        this.text += COMMA;
        free -= COMMA.length;
      } else {
        this.text += label ? leads[index] : index === 0 ? breaks.first : breaks.afterComma;
        free = width - level * indent - (label?.width ?? 0);
      }
      if (this.text.length > maxLength) return;
      this.write(item, level, free - comma);
      free -= filled;
    }
    if (this.text.length <= maxLength) this.text += this.#breaksOf(level - 1).first + block.close;
  }

  #entry({ key, keyWidth, arrow, value }: Entry, level: number, columns: number): void {
    // The key must leave room for the arrow and for the bracket that may open the value.
    const keyColumns = columns - arrow.length - 1;
    this.write(key, level, keyColumns);
    this.text += arrow;
    const lastLine = typeof key !== "string" && keyWidth > keyColumns ? 1 : keyWidth;
    this.write(value, level, columns - lastLine - arrow.length);
  }

  #breaksOf(level: number): Breaks {
    if (!this.#breaks[level]) {
      const first = "\n".padEnd(1 + level * this.#settings.indent);
      this.#breaks[level] = { first, afterComma: `,${first}`, leads: new Map() };
    }
    return this.#breaks[level];
  }

  /** Where the run of items that fill lines ends, or `start` if it is not a long one. */
  #longRunEnd({ items, values }: Block, start: number): number {
    let end = start;
    while (end < items.length && this.#fills(items[end] as Piece, values[end])) end++;
    return end - start >= LONG_RUN ? end : start;
  }

  #fills(piece: Piece, value: unknown): boolean {
    if (typeof value === "number" || typeof value === "bigint" || isHole(piece)) return true;
    const { fill, width } = this.#settings;
    return fill && typeof value === "string" && displayWidth(piece as string) <= width / 2;
  }
}

function leadsOf(labels: Block["labels"], breaks: Breaks): readonly string[] {
  let leads = breaks.leads.get(labels);
  if (!leads) {
    leads = labels.map(({ text }, index) => [index === 0 ? breaks.first : breaks.afterComma, text].join(""));
    breaks.leads.set(labels, leads);
  }
  return leads;
}
