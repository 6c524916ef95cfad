import { concat, NO_BYTES } from "../base/bytes.js";
import { describe, fileError } from "../base/check.js";
import { INCOMPLETE, MAX_CHARACTER_SIZE } from "../codec/codec.js";
import type { Cursor } from "../cursor/cursor.js";
import { DEFAULT_BUFFER_SIZE, type ErrorHandling, type NewlineHandling } from "../options/open-options.js";
import { Block } from "./block.js";
import { findLayout, type Layout, mayBecomeMark, suggestEncoding } from "./layout.js";

/** A file seen through its encoding: it turns bytes into blocks of text, and text into bytes. */
export class TextFile {
  readonly #cursor: Cursor;
  readonly #encoding: string | undefined;
  readonly #errors: ErrorHandling;
  readonly #joinsCrLf: boolean;
  #layout: Layout | undefined;
  /** What is written to a stream owes nothing to what is read from it. */
  #streamLayout: Layout | undefined;

  /** `encoding` is a standard name, or `undefined` to go by the byte-order mark. */
  constructor(cursor: Cursor, encoding: string | undefined, errors: ErrorHandling, newline: NewlineHandling) {
    this.#cursor = cursor;
    this.#encoding = encoding;
    this.#errors = errors;
    this.#joinsCrLf = newline !== "\r" && newline !== "\n";
  }

  /** The text from `offset` on, which is empty only at the end. It never ends inside a character or a line ending. */
  blockAt(offset: number): Block {
    // Whoever reads from the start looks at the mark afresh, as the file may have been rewritten.
    if (offset === 0 || this.#layout?.objection) this.#layout = undefined;
    const layout = this.#getLayout();
    if (layout.objection) throw fileError("EILSEQ", layout.objection);

    const block = this.#decodeAt(Math.max(offset, layout.start));
    if (block.text === "") this.#checkEnd(block.end);
    if (this.#joinsCrLf && block.text.endsWith("\r")) {
      const next = this.#decodeAt(block.end);
      if (next.text.startsWith("\n")) {
        block.text += "\n";
        block.end = next.offsetOf(1);
      }
    }
    return block;
  }

  /** Says that a read is over, and that the text before `block` will not be asked for again. */
  release(block: Block): void {
    this.#cursor.release(block.end);
  }

  /** Writes all of `text`, or none of it if strict and the encoding lacks one of its characters. */
  write(text: string): void {
    const { codec, mark } = this.#getWriteLayout();
    const needsMark = mark.length > 0 && this.#cursor.writeOffset() === 0;
    const bytes = codec.encode(text) ?? this.#encodeLossy(text, needsMark ? mark.length : 0);
    this.#cursor.write(needsMark ? concat([mark, bytes]) : bytes);
    if (needsMark && this.#cursor.seeking) this.#layout = { codec, mark, start: mark.length };
  }

  #getLayout(): Layout {
    this.#layout ??= findLayout(this.#encoding, () => this.#head());
    return this.#layout;
  }

  #head(): Uint8Array {
    for (let wanted = 1; ; wanted++) {
      const head = this.#cursor.head(wanted);
      if (head.length < wanted || head.length >= MAX_CHARACTER_SIZE || !mayBecomeMark(head)) return head;
    }
  }

  #getWriteLayout(): Layout {
    if (this.#cursor.seeking) return this.#getLayout();
    this.#streamLayout ??= findLayout(this.#encoding, () => NO_BYTES);
    return this.#streamLayout;
  }

  /** The bytes from `offset` on, up to the end of their first character at least. A stream may have no more yet. */
  #peek(offset: number): Uint8Array {
    const { codec } = this.#getLayout();
    for (let wanted = this.#cursor.seeking ? MAX_CHARACTER_SIZE : 1; ; wanted++) {
      const bytes = this.#cursor.peek(offset, wanted);
      if (bytes.length < wanted || bytes.length >= MAX_CHARACTER_SIZE) return bytes;
      if (codec.sizeAt(bytes, 0) !== INCOMPLETE) return bytes;
    }
  }

  /** Decodes from `offset`, and passes over any stretch in which every byte is ignored. */
  #decodeAt(offset: number): Block {
    for (let start = offset; ; ) {
      const { codec } = this.#getLayout();
      const bytes = this.#peek(start);
      // A block takes so few bytes for the last of the file, so it gets only one character of them.
      const isFew = bytes.length > 0 && bytes.length < MAX_CHARACTER_SIZE && !this.#cursor.seeking;
      const size = (isFew && Math.abs(codec.sizeAt(bytes, 0))) || DEFAULT_BUFFER_SIZE;
      const block = new Block(codec, this.#errors, bytes.subarray(0, size), start);
      if (block.text !== "" || block.end === start) return block;
      start = block.end;
    }
  }

  /** Where decoding stops short of the end of the file, the bytes are invalid. */
  #checkEnd(offset: number): void {
    if (this.#errors !== "strict") return;
    const { codec } = this.#getLayout();
    const bytes = this.#peek(offset);
    if (bytes.length === 0) return;
    const size = codec.sizeAt(bytes, 0);
    if (size > 0) return;
    const byte = `0x${bytes[0]?.toString(16).padStart(2, "0")}`;
    const cause = size === INCOMPLETE ? "starts a character that the file cuts off" : "is not valid there";
    throw fileError(
      "EILSEQ",
      `Cannot read the file as ${codec.name}: ${byte} at byte offset ${offset} ${cause}. Pass the file's ` +
        `encoding, such as { encoding: "${suggestEncoding(this.#head(), codec)}" }, or { errors: "replace" }`,
    );
  }

  #encodeLossy(text: string, markSize: number): Uint8Array {
    const { codec } = this.#getWriteLayout();
    const verdicts = new Map<string, boolean>();
    const encodable = text.replace(/\P{ASCII}/gu, (character, index: number) => {
      if (!verdicts.has(character)) verdicts.set(character, codec.encode(character) !== undefined);
      if (verdicts.get(character)) return character;
      if (this.#errors !== "strict") return this.#errors === "replace" ? "?" : "";
      const before = codec.encode(text.slice(0, index)) as Uint8Array;
      throw unwritable(character, codec.name, this.#cursor.writeOffset() + markSize + before.length);
    });
    return codec.encode(encodable) as Uint8Array;
  }
}

function unwritable(character: string, encoding: string, offset: number): Error {
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  const advice = /\p{Cs}/u.test(character)
    ? "It is half of a surrogate pair, which no encoding has. Mend the text, or pass"
    : 'Pass an encoding that has it, such as { encoding: "utf-8" }, or';
  return fileError(
    "EILSEQ",
    `Cannot write ${describe(character)} (U+${code}) as ${encoding} at byte offset ${offset}. ` +
      `${advice} { errors: "replace" }`,
  );
}
