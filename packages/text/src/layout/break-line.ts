import { Scanner, textWidth } from "@fmt/core/internal";
import { isCloser, WordScanner } from "./word-scanner.js";

/** The part `line.slice(start, end)` of a line, which takes one row of the screen. */
export interface Row {
  start: number;
  end: number;
  width: number;
}

/**
 * Fills rows of `width` columns with the words of one line, which holds no tabs. There is at least one row.
 * Only spaces and escape sequences fall between rows, or after the last.
 */
export function breakLine(line: string, width: number): Row[] {
  const lineWidth = textWidth(line);
  if (lineWidth <= width) return [{ start: 0, end: line.length, width: lineWidth }];

  const rows: Row[] = [{ start: 0, end: 0, width: 0 }];
  const word = new WordScanner(line);
  while (word.next() && word.start < line.length) {
    if (word.width <= width) place(rows, word, width);
    else placeLongWord(rows, line, word, width);
  }
  return rows;
}

/** Text that stays together, and the columns of spaces before it. */
interface Chunk extends Readonly<Row> {
  readonly gap: number;
}

function place(rows: Row[], { gap, start, end, width }: Chunk, limit: number): void {
  const row = rows[rows.length - 1] as Row;
  const isFull = row.width + gap + width > limit;
  // What takes no columns and follows no space stays, even on a row that one cluster has overfilled.
  if (isFull && gap + width > 0) {
    if (row.start === row.end) rows.pop();
    rows.push({ start, end, width });
  } else {
    row.end = end;
    row.width += gap + width;
  }
}

/** A word that no row can hold starts on the current one, as in Python, and goes on cluster by cluster. */
function placeLongWord(rows: Row[], line: string, word: Chunk, limit: number): void {
  const pieces = new Scanner(line);
  pieces.end = word.start;
  let chunk = { gap: word.gap, start: word.start, end: word.start, width: 0 };
  while (pieces.end < word.end && pieces.next()) {
    const { start, end, width } = pieces;
    const staysWithChunk = isCloser(line, start) && chunk.width + width <= limit;
    if (width > 0 && chunk.width > 0 && !staysWithChunk) {
      place(rows, chunk, limit);
      chunk = { gap: 0, start, end, width };
    } else {
      chunk.end = end;
      chunk.width += width;
    }
  }
  place(rows, chunk, limit);
}
