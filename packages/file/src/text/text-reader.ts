import type { NewlineHandling } from "../options/open-options.js";
import type { Block } from "./block.js";
import type { TextFile } from "./text-file.js";

/** Gives the index in `text` at which a read from `start` ends, or -1 if it goes on into the next block. */
type FindEnd = (text: string, start: number) => number;

/** Hands out a file's text by count or by line, from one offset onwards. A read that fails takes nothing. */
export class TextReader {
  readonly #file: TextFile;
  readonly #newline: NewlineHandling;
  readonly #findLineEnd: FindEnd;
  #block: Block;
  #index = 0;

  constructor(file: TextFile, newline: NewlineHandling, offset: number) {
    this.#file = file;
    this.#newline = newline;
    this.#findLineEnd = afterLineEnding(newline);
    this.#block = file.blockAt(offset);
  }

  /** The offset in the file of the next character. */
  tell(): number {
    return this.#block.offsetOf(this.#index);
  }

  read(count: number): string {
    return this.#translated(this.#takeUntil(count === Infinity ? () => -1 : this.#afterCodePoints(count)));
  }

  /** Reads the rest of the block, or else the next one. */
  readBlock(): string {
    return this.#translated(this.#takeUntil((text, start) => (start < text.length ? text.length : -1)));
  }

  /** Reads a line, or only its first `limit` code points. */
  readLine(limit: number): string {
    const findEnd =
      limit === Infinity ? this.#findLineEnd : earlier(this.#findLineEnd, this.#afterCodePoints(limit));
    const line = this.#takeUntil(findEnd);
    // With universal newlines, a CR can only be where the line's ending starts.
    const carriageReturn = this.#newline === "universal" ? line.indexOf("\r") : -1;
    return carriageReturn === -1 ? line : line.slice(0, carriageReturn) + "\n";
  }

  #translated(text: string): string {
    return this.#newline === "universal" ? text.replace(/\r\n?/g, "\n") : text;
  }

  #afterCodePoints(count: number): FindEnd {
    return afterCodePoints(count, this.#newline === "universal");
  }

  /** Takes text, block after block, until `findEnd` is satisfied or the file ends. */
  #takeUntil(findEnd: FindEnd): string {
    let block = this.#block;
    let start = this.#index;
    let taken = "";
    let end = findEnd(block.text, start);
    while (end === -1) {
      taken += block.text.slice(start);
      block = this.#file.blockAt(block.end);
      start = 0;
      end = block.text === "" ? 0 : findEnd(block.text, 0);
    }
    this.#block = block;
    this.#index = end;
    this.#file.release(block);
    return taken + block.text.slice(start, end);
  }
}

function earlier(first: FindEnd, second: FindEnd): FindEnd {
  return (text, start) => {
    const end = first(text, start);
    const sooner = second(end === -1 ? text : text.slice(0, end), start);
    return sooner === -1 ? end : sooner;
  };
}

function afterCodePoints(count: number, joinsCrLf: boolean): FindEnd {
  let left = count;
  return (text, start) => {
    let end = start;
    for (; left > 0 && end < text.length; left--) {
      const code = text.codePointAt(end) as number;
      end += code > 0xffff || (joinsCrLf && code === 0x0d && text[end + 1] === "\n") ? 2 : 1;
    }
    return left === 0 ? end : -1;
  };
}

function afterLineEnding(newline: NewlineHandling): FindEnd {
  const ending = new RegExp(newline === "universal" || newline === "" ? "\r\n?|\n" : newline, "g");
  return (text, start) => {
    ending.lastIndex = start;
    return ending.test(text) ? ending.lastIndex : -1;
  };
}
