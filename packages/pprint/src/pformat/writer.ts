import { ARROW } from "@fmt/core/internal";
import { COMMA } from "./form.js";
import type { Settings } from "./options.js";
import type { Block, Entry, Piece } from "./piece.js";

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
    if (piece.kind === "atom") this.text += piece.text;
    else if (piece.kind === "entry") this.#entry(piece, margin, columns);
    else if (piece.width <= columns) this.#inline(piece);
    else this.#broken(piece, margin);
  }

  /** This needs no check of `maxLength`: the reader has kept to it. */
  #inline({ form, items }: Block): void {
    const punctuation = form.inline;
    for (let index = 0; index < items.length; index++) {
      this.text += punctuation.lead(index);
      this.write(items[index] as Piece, 0, Infinity);
    }
    this.text += punctuation.end;
  }

  #broken({ form, items }: Block, outerMargin: number): void {
    const { width, indent, maxLength } = this.#settings;
    const margin = outerMargin + indent;
    const punctuation = form.broken(outerMargin, margin);
    let runEnd = 0;
    let free = 0;

    for (let index = 0; index < items.length; index++) {
      const item = items[index] as Piece;
      const label = form.label(index).width;
      const comma = index < items.length - 1 ? 1 : 0;
      if (index < runEnd && COMMA.length + item.width + comma <= free) {
        this.text += COMMA;
        free -= COMMA.length;
      } else {
        this.text += punctuation.lead(index);
        free = width - margin - label;
        if (label === 0 && index >= runEnd) runEnd = longRunEnd(items, index);
      }
      if (this.text.length > maxLength) return;
      this.write(item, margin, free - comma);
      free -= item.width;
    }
    if (this.text.length <= maxLength) this.text += punctuation.end;
  }

  #entry({ key, value }: Entry, margin: number, columns: number): void {
    // The key must leave room for the arrow and for the bracket that may open the value.
    const keyColumns = columns - ARROW.length - 1;
    this.write(key, margin, keyColumns);
    this.text += ARROW;
    const lastLine = key.kind === "block" && key.width > keyColumns ? 1 : key.width;
    this.write(value, margin, columns - lastLine - ARROW.length);
  }
}

/** Where the run of numbers and holes from `start` ends, or `start` if it is not a long one. */
function longRunEnd(items: readonly Piece[], start: number): number {
  let end = start;
  while (end < items.length && fills(items[end] as Piece)) end++;
  return end - start >= LONG_RUN ? end : start;
}

function fills(piece: Piece): boolean {
  return piece.kind === "atom" && piece.fills;
}
