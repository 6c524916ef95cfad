import { asciiRunEnd, codeAt, Scanner } from "@fmt/core/internal";
import { areTied, SPACE, WordScanner } from "./word-scanner.js";

/** The part `line.slice(start, end)` of a line, which takes one row of the screen. */
export interface Row {
  start: number;
  end: number;
  width: number;
}

/**
 * Fills rows of `width` columns with the words of one line, which holds no tabs. There is at least one row.
 * Only spaces and escape sequences fall between rows, or after the last. `skipAhead` changes nothing but
 * the speed.
 */
export function breakLine(line: string, width: number, skipAhead = takeFittingWords): Row[] {
  const rows: Row[] = [{ start: 0, end: 0, width: 0 }];
  const pieces = new Scanner(line);
  const word = new WordScanner(line);
  for (let current: Row | undefined; word.next(); ) {
    if (word.width <= width) place(rows, word, width);
    else placeLongWord(rows, pieces, word, width);

    const row = rows[rows.length - 1] as Row;
    if (row !== current && row.end === word.end) word.end = skipAhead(row, pieces, width);
    current = row;
  }
  return rows;
}

/**
 * A shortcut, once a row: extends it over words that are sure to fit, without looking at each, and returns
 * its new end. That is the last place in reach where ASCII text meets a space.
 */
function takeFittingWords(row: Row, pieces: Scanner, limit: number): number {
  const { text, length } = pieces;
  let { width } = row;
  for (let start = row.end; width < limit; start = pieces.end) {
    // The run is read one past its reach, to see whether a mark joins its last character.
    const reach = start + limit - width;
    const end = Math.min(reach, asciiRunEnd(text, start, Math.min(length, reach + 1)));
    let space = end - 1;
    while (space > start && !isWordEnd(text, space)) space--;
    if (space > start) {
      row.end = space;
      row.width = width + space - start;
    }
    pieces.end = end;
    if (!pieces.next()) break;
    width += end - start + pieces.width;
  }
  return row.end;
}

function isWordEnd(text: string, index: number): boolean {
  return codeAt(text, index) === SPACE && codeAt(text, index - 1) !== SPACE;
}

/** Text that stays together, and the columns of spaces before it. */
interface Chunk extends Readonly<Row> {
  readonly gap: number;
}

function place(rows: Row[], { gap, start, end, width }: Chunk, limit: number): void {
  const row = rows[rows.length - 1] as Row;
  if (row.width + gap + width <= limit) {
    row.end = end;
    row.width += gap + width;
  } else if (start < end) {
    // Indentation that leaves no room for the first word goes, and no empty row stands for it.
    if (row.start === row.end) rows.pop();
    rows.push({ start, end, width });
  }
}

/** A word that no row can hold starts on the current one, as in Python, and goes on cluster by cluster. */
function placeLongWord(rows: Row[], pieces: Scanner, word: Chunk, limit: number): void {
  pieces.end = word.start;
  let chunk = { gap: word.gap, start: word.start, end: word.start, width: 0 };
  for (let previous = SPACE; pieces.end < word.end && pieces.next(); ) {
    const { start, end, width } = pieces;
    const code = codeAt(pieces.text, start);
    const staysWithChunk = areTied(previous, code) && chunk.width + width <= limit;
    if (width > 0) previous = code;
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
