import { ARROW, textWidth } from "@fmt/core/internal";
import { COMMA } from "./form.js";
import type { Settings } from "./options.js";
import { type Block, type Entry, isHole, type Piece } from "./piece.js";

/** A run of at least this many numbers fills its lines. */
const LONG_RUN = 7;

/** The second stage of `pformat`: lays pieces out from the outside in, and stops soon after `maxLength`. */
export class Writer {
  text = "";
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Writes on a line that is indented by `margin` and has `columns` free. */
  write(piece: Piece, margin: number, columns: number): void {
    if (typeof piece === "string") this.text += piece;
    else if ("key" in piece) this.#entry(piece, margin, columns);
    else if (piece.width <= columns || piece.items.length === 0) this.text += inline(piece);
    else this.#broken(piece, margin);
  }

  #broken(block: Block, outerMargin: number): void {
    const { form, items } = block;
    const { width, indent, maxLength } = this.#settings;
    const margin = outerMargin + indent;
    const punctuation = form.broken(outerMargin, margin);
    let runEnd = 0;
    let free = 0;

    for (let index = 0; index < items.length; index++) {
      const item = items[index] as Piece;
      const label = form.label(index).width;
      const comma = index < items.length - 1 ? 1 : 0;
      const continuesRun = index < runEnd;
      if (label === 0 && !continuesRun) runEnd = longRunEnd(block, index);
      const filled = index < runEnd ? textWidth(item as string) : 0;
      if (continuesRun && COMMA.length + filled + comma <= free) {
        this.text += COMMA;
        free -= COMMA.length;
      } else {
        this.text += punctuation.lead(index);
        free = width - margin - label;
      }
      if (this.text.length > maxLength) return;
      this.write(item, margin, free - comma);
      free -= filled;
    }
    if (this.text.length <= maxLength) this.text += punctuation.end;
  }

  #entry({ key, keyWidth, value }: Entry, margin: number, columns: number): void {
    // The key must leave room for the arrow and for the bracket that may open the value.
    const keyColumns = columns - ARROW.length - 1;
    this.write(key, margin, keyColumns);
    this.text += ARROW;
    const lastLine = typeof key !== "string" && keyWidth > keyColumns ? 1 : keyWidth;
    this.write(value, margin, columns - lastLine - ARROW.length);
  }
}

/** A piece on one line. This needs no check of `maxLength`: the reader has kept to it. */
function inline(piece: Piece): string {
  if (typeof piece === "string") return piece;
  if ("key" in piece) return inline(piece.key) + ARROW + inline(piece.value);
  const { form, items } = piece;
  const punctuation = form.inline;
  let line = items.length === 0 ? form.open : "";
  for (let index = 0; index < items.length; index++)
    line = line + punctuation.lead(index) + inline(items[index] as Piece);
  return line + punctuation.end;
}

/** Where the run of numbers and holes from `start` ends, or `start` if it is not a long one. */
function longRunEnd({ items, values }: Block, start: number): number {
  let end = start;
  while (end < items.length && fills(items[end], values[end])) end++;
  return end - start >= LONG_RUN ? end : start;
}

function fills(piece: Piece | undefined, value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint" || isHole(piece);
}
