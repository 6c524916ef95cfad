/// <reference lib="esnext.disposable" preserve="true" />
import { checkChoice, checkCount, expected, fileError } from "../base/check.js";
import { runAll } from "../base/run-all.js";
import type { Cursor, Seeking } from "../cursor/cursor.js";
import type { OpenOptions } from "../options/open-options.js";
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

  /** Reads one line with its ending, or at most `size` bytes or code points of it. The end gives an empty one. */
  readLine(size = -1): Chunk {
    this.#check("read", "readable");
    checkCount(size, "size", -1);
    return size === 0 ? this.take(0) : this.takeLine(size === -1 ? Infinity : size);
  }

  /** Reads the lines that remain, with their endings. */
  readLines(): Chunk[] {
    return [...this];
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

  /** Writes each of `lines` in turn. As in Python, it adds no line endings. */
  writeLines(lines: Iterable<Data>): void {
    this.#check("write", "writable");
    if (typeof lines?.[Symbol.iterator] !== "function") {
      throw new TypeError(expected("lines", "an array or another synchronous iterable", lines));
    }
    for (const line of lines) this.write(line);
  }

  /** The position, in bytes from the start of the file. */
  tell(): number {
    this.#check("tell");
    this.#seeking("tell");
    return this.position();
  }

  /** Moves, and returns the new position. Text moves only to what `tell` gave, or by 0 from any origin. */
  seek(offset: number, origin: SeekOrigin = "start"): number {
    this.#check("seek");
    const seeking = this.#seeking("seek");
    checkChoice(origin, "origin", ORIGINS);
    checkCount(offset, "offset", origin === "start" ? 0 : -Infinity);
    if (!this.options.binary && origin !== "start" && offset !== 0) {
      throw new RangeError(
        `Cannot seek by ${offset} from "${origin}" in text: pass 0, or a position from tell()`,
      );
    }
    this.settle();
    const base = origin === "start" ? 0 : origin === "current" ? this.cursor.tell() : seeking.size();
    checkCount(base + offset, "the new position");
    seeking.seek(base + offset);
    return base + offset;
  }

  /** Cuts the file, or pads it with zeros, to `size` bytes or else to the position, which does not move. */
  truncate(size?: number): number {
    this.#check("truncate", "writable");
    const seeking = this.#seeking("truncate");
    if (size !== undefined) checkCount(size, "size");
    this.settle();
    const newSize = size ?? this.cursor.tell();
    seeking.resize(newSize);
    return newSize;
  }

  /** Hands buffered writes to the file. If it throws, the bytes that were not taken wait for the next flush. */
  flush(): void {
    this.#check("flush");
    this.cursor.output.flush();
  }

  /** Flushes and closes the handle, even if that throws. A store stays open. Twice is harmless. */
  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    runAll([() => this.settle(), () => this.cursor.output.close()]);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** The rest of the file as a `ReadableStream`. The handle stays open when the stream ends. */
  toReadableStream(): WebReadable<Chunk> {
    this.#check("read", "readable");
    return readableFrom(() => {
      this.#check("read", "readable");
      return this.cursor.seeking ? this.take(STREAM_CHUNK_SIZE) : this.takeArrived();
    });
  }

  /** A `WritableStream` into the file. When the stream ends, the handle is flushed and stays open. */
  toWritableStream(): WebWritable<Data> {
    this.#check("write", "writable");
    return writableInto<Data>(
      (data) => void this.write(data),
      () => {
        if (this.#closed) return;
        runAll([() => this.settle(), () => this.cursor.output.flush()]);
      },
    );
  }

  protected abstract take(size: number): Chunk;
  protected abstract takeLine(limit: number): Chunk;
  /** Takes what a stream has for now, and waits only if that is nothing. */
  protected abstract takeArrived(): Chunk;
  protected abstract put(data: Data): number;

  protected position(): number {
    return this.cursor.tell();
  }

  /** Brings the cursor up to date with anything that the handle has read ahead or held back. */
  protected settle(): void {}

  #seeking(action: string): Seeking {
    if (this.cursor.seeking) return this.cursor.seeking;
    throw fileError(
      "ESPIPE",
      `Cannot ${action}: a pipe, a terminal or a standard stream has no position, and is read and written in order`,
    );
  }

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
