import { ARROW, textWidth } from "@fmt/core/internal";
import type { Punctuation } from "./form.js";

/** A value as text. */
export interface Piece {
  /** As it is laid out where it stands, if the group around it is broken into lines. */
  readonly text: string;
  /** On one line. Empty if that would be wider than the page, since then nothing can use it. */
  readonly line: string;
  /** The columns that it takes on one line. */
  readonly width: number;
}

/** A run of at least this many numbers fills its lines. */
const LONG_RUN = 7;

/** A piece that is the same in every layout. */
export function unbroken(text: string, width = textWidth(text)): Piece {
  return { text, line: text, width };
}

/** A `Map` entry. */
export function pair(key: Piece, value: Piece): Piece {
  return {
    text: key.text + ARROW + value.text,
    line: key.line + ARROW + value.line,
    width: key.width + ARROW.length + value.width,
  };
}

export function joinInline(pieces: readonly Piece[], { leads, comma, end }: Punctuation): string {
  let line = "";
  for (let index = 0; index < pieces.length; index++) {
    line = line + (leads[index] ?? comma) + (pieces[index] as Piece).line;
  }
  return line + end;
}

/** Text past `maxLength` is never shown, so only enough is kept to tell that there was some. */
export function joinBroken(
  pieces: readonly Piece[],
  { leads, comma, end }: Punctuation,
  maxLength: number,
): string {
  let text = "";
  for (let index = 0; index < pieces.length; index++) {
    text = text + (leads[index] ?? comma) + (pieces[index] as Piece).text;
    if (text.length > maxLength) return text.slice(0, maxLength + 1);
  }
  return text + end;
}

/** Merges each long run of numbers, and of holes among them, into pieces that fill `columns`. */
export function fillLines(
  pieces: readonly Piece[],
  values: readonly unknown[],
  columns: number,
): readonly Piece[] {
  if (pieces.length < LONG_RUN) return pieces;
  const lines: Piece[] = [];
  let runEnd = 0;
  for (const [index, piece] of pieces.entries()) {
    const last = lines.at(-1);
    const comma = index < pieces.length - 1 ? 1 : 0;
    if (last && index < runEnd && last.width + 2 + piece.width + comma <= columns) {
      lines[lines.length - 1] = unbroken(`${last.text}, ${piece.text}`, last.width + 2 + piece.width);
      continue;
    }
    lines.push(piece);
    if (index < runEnd) continue;
    let end = index;
    while (end < pieces.length && isFigure(values[end], pieces[end] as Piece)) end++;
    if (end - index >= LONG_RUN) runEnd = end;
  }
  return lines;
}

function isFigure(value: unknown, piece: Piece): boolean {
  return typeof value === "number" || typeof value === "bigint" || isHole(piece.text);
}

export function isHole(text: string): boolean {
  return text === "" || text === ",";
}
