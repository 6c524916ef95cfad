import type { NewlineHandling } from "../open-options.js";
import type { Block } from "./block.js";
import type { TextFile } from "./text-file.js";

const ANY_LINE_END = /\r\n?|\n/g;

/** Hands out a file's text by count or by line, from one offset onwards. A read that fails takes nothing. */
export class TextReader {
  readonly #file: TextFile;
  readonly #newline: NewlineHandling;
  #block: Block;
  #index = 0;

  constructor(file: TextFile, newline: NewlineHandling, offset: number) {
    this.#file = file;
    this.#newline = newline;
    this.#block = file.blockAt(offset);
  }

  /** The offset in the file of the next character. */
  tell(): number {
    return this.#block.offsetOf(this.#index);
  }

  read(count: number): string {
    if (count === Infinity) return this.#takeUntil(() => -1);
    const joinsCrLf = this.#newline === "universal";
    let left = count;
    return this.#takeUntil((text, start) => {
      let end = start;
      for (; left > 0 && end < text.length; left--) {
        const code = text.codePointAt(end) as number;
        end += code > 0xffff || (joinsCrLf && code === 0x0d && text[end + 1] === "\n") ? 2 : 1;
      }
      return left === 0 ? end : -1;
    });
  }

  readLine(): string {
    return this.#takeUntil(this.#findLineEnd);
  }

  readonly #findLineEnd = (text: string, start: number): number => {
    const newline = this.#newline;
    if (newline === "universal" || newline === "") {
      ANY_LINE_END.lastIndex = start;
      return ANY_LINE_END.test(text) ? ANY_LINE_END.lastIndex : -1;
    }
    const index = text.indexOf(newline, start);
    return index === -1 ? -1 : index + newline.length;
  };

  /** Takes text, block after block, until `findEnd` gives an index in place of -1 or the file ends. */
  #takeUntil(findEnd: (text: string, start: number) => number): string {
    let block = this.#block;
    let start = this.#index;
    let taken = "";
    let end = findEnd(block.text, start);
    while (end === -1) {
      taken += this.#translate(block.text.slice(start));
      block = this.#file.blockAt(block.end);
      start = 0;
      end = block.text === "" ? 0 : findEnd(block.text, 0);
    }
    this.#block = block;
    this.#index = end;
    return taken + this.#translate(block.text.slice(start, end));
  }

  #translate(text: string): string {
    return this.#newline === "universal" && text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }
}
