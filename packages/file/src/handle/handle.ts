/// <reference lib="esnext.disposable" preserve="true" />
import { checkChoice, checkCount, fileError } from "../check.js";
import type { OpenOptions } from "../open-options.js";
import type { Cursor } from "./cursor.js";
import { readableFrom, type WebReadable, type WebWritable, writableInto } from "./web-streams.js";

/** What the offset of a `seek` counts from. */
export type SeekOrigin = "start" | "current" | "end";

const ORIGINS: readonly SeekOrigin[] = ["start", "current", "end"];
const STREAM_CHUNK_SIZE = 65_536;

/** What text and binary handles share. A handle reads `Chunk`s and writes `Data`. */
export abstract class Handle<Chunk extends { readonly length: number }, Data> {
  protected readonly cursor: Cursor;
  protected readonly options: OpenOptions;
  #closed = false;

  constructor(cursor: Cursor, options: OpenOptions) {
    this.cursor = cursor;
    this.options = options;
  }

  get closed(): boolean {
    return this.#closed;
  }

  /** Reads `size` bytes or code points, or all the rest if `size` is -1 or left out. Only the end gives fewer. */
  read(size = -1): Chunk {
    this.#check("read", "readable");
    checkCount(size, "size", -1);
    return this.take(size === -1 ? Infinity : size);
  }

  /** Reads one line, with its ending. The result is empty only at the end of the file. */
  readLine(): Chunk {
    this.#check("read", "readable");
    return this.takeLine();
  }

  /** Gives the lines that remain, with their endings. */
  *[Symbol.iterator](): IterableIterator<Chunk> {
    for (let line = this.readLine(); line.length > 0; line = this.readLine()) yield line;
  }

  /** Writes all of `data` or throws, and returns its size in bytes or code points. */
  write(data: Data): number {
    this.#check("write", "writable");
    return this.put(data);
  }

  /** The position, in bytes from the start of the file. */
  tell(): number {
    this.#check("tell");
    return this.position();
  }

  /** Moves, and returns the new position. Text moves only to what `tell` gave, or by 0 from any origin. */
  seek(offset: number, origin: SeekOrigin = "start"): number {
    this.#check("seek");
    checkChoice(origin, "origin", ORIGINS);
    checkCount(offset, "offset", origin === "start" ? 0 : -Infinity);
    if (!this.options.binary && origin !== "start" && offset !== 0) {
      throw new RangeError(
        `Cannot seek by ${offset} from "${origin}" in text: pass 0, or a position from tell()`,
      );
    }
    this.settle();
    const base = origin === "start" ? 0 : origin === "current" ? this.cursor.tell() : this.cursor.size();
    checkCount(base + offset, "the new position");
    this.cursor.seek(base + offset);
    return base + offset;
  }

  /** Cuts the file, or pads it with zeros, to `size` bytes or else to the position, which does not move. */
  truncate(size?: number): number {
    this.#check("truncate", "writable");
    if (size !== undefined) checkCount(size, "size");
    this.settle();
    const newSize = size ?? this.cursor.tell();
    this.cursor.resize(newSize);
    return newSize;
  }

  /** Hands buffered writes to the file. If it throws, the bytes that were not taken wait for the next flush. */
  flush(): void {
    this.#check("flush");
    this.cursor.flush();
  }

  /** Flushes and closes the handle, but not its file. It is closed even if it throws. Twice is harmless. */
  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    try {
      this.settle();
    } finally {
      this.cursor.close();
    }
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** The rest of the file as a `ReadableStream`. The handle stays open when the stream ends. */
  toReadableStream(): WebReadable<Chunk> {
    this.#check("read", "readable");
    return readableFrom(() => this.read(STREAM_CHUNK_SIZE));
  }

  /** A `WritableStream` into the file. When the stream ends, the handle is flushed and stays open. */
  toWritableStream(): WebWritable<Data> {
    this.#check("write", "writable");
    return writableInto<Data>(
      (data) => void this.write(data),
      () => {
        if (this.#closed) return;
        try {
          this.settle();
        } finally {
          this.cursor.flush();
        }
      },
    );
  }

  protected abstract take(size: number): Chunk;
  protected abstract takeLine(): Chunk;
  protected abstract put(data: Data): number;

  protected position(): number {
    return this.cursor.tell();
  }

  /** Brings the cursor up to date with anything that the handle has read ahead or held back. */
  protected settle(): void {}

  #check(action: string, access?: "readable" | "writable"): void {
    if (this.#closed) throw fileError("EBADF", `Cannot ${action}: the handle is closed`);
    if (access && !this.options[access]) {
      throw fileError(
        "EBADF",
        `Cannot ${action}: the handle is not ${access}. Add "+" to the mode to do both`,
      );
    }
  }
}
