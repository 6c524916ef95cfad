import { type Bytes, NO_BYTES } from "../base/bytes.js";
import type { OpenOptions } from "../options/open-options.js";
import { type Cursor, HEAD_SIZE, peekLine, type Seeking } from "./cursor.js";
import { readRange, type Store, sizeOf, truncate, writeSome } from "./store.js";
import { type Backlog, WriteBuffer } from "./write-buffer.js";

/** How far a cursor with no buffer looks at a time for the end of a line. */
const LINE_PROBE_SIZE = 256;

/** What the operating system does for a file on disk, beyond the methods of a store. */
export interface SystemFile {
  readonly backlog: Backlog | undefined;
  /** `pwrite` at `end`, the size just seen, except that it lands at the end even if that has moved since. */
  readonly append?: ((end: number, bytes: Uint8Array) => number) | undefined;
  /** Sets the size, which may grow. */
  readonly resize?: ((size: number) => void) | undefined;
  /** Releases the file as the handle closes. */
  readonly close?: (() => void) | undefined;
}

/** A position in a store, with a buffer for reading ahead and one for writing behind. Only one is ever in use. */
export class StoreCursor implements Cursor, Seeking {
  readonly output: WriteBuffer;
  readonly seeking: Seeking = this;
  readonly #store: Store;
  readonly #system: SystemFile | undefined;
  readonly #capacity: number;
  readonly #appends: boolean;
  /** Where the next read starts, or where the waiting bytes belong. */
  #offset: number;
  #ahead = NO_BYTES;
  #aheadOffset = 0;

  constructor(store: Store, { byteBuffering, seekToEnd }: OpenOptions, system?: SystemFile, offset = 0) {
    this.#store = store;
    this.#system = system;
    this.#capacity = byteBuffering;
    this.#appends = seekToEnd;
    this.#offset = seekToEnd ? sizeOf(store) : offset;
    const send = (bytes: Uint8Array): number => this.#send(bytes);
    this.output = new WriteBuffer(byteBuffering, { send, backlog: system?.backlog, close: system?.close });
  }

  tell(): number {
    return this.output.size > 0 ? this.writeOffset() : this.#offset;
  }

  writeOffset(): number {
    return (this.#appends ? sizeOf(this.#store) : this.#offset) + this.output.size;
  }

  seek(offset: number): void {
    this.output.flush();
    this.#ahead = NO_BYTES;
    this.#offset = offset;
  }

  size(): number {
    this.output.flush();
    return sizeOf(this.#store);
  }

  /** A store only shortens, so a longer file is made by writing its last byte. */
  resize(size: number): void {
    this.#ahead = NO_BYTES;
    const grows = size > this.size();
    if (this.#system?.resize) this.#system.resize(size);
    else if (grows) writeSome(this.#store, size - 1, new Uint8Array(1));
    else truncate(this.#store, size);
  }

  head(): Bytes {
    return this.#store.readable && this.size() > 0
      ? this.peek(0, HEAD_SIZE).subarray(0, HEAD_SIZE)
      : NO_BYTES;
  }

  peek(offset: number, minimum: number): Bytes {
    const index = offset - this.#aheadOffset;
    if (index >= 0 && index + minimum <= this.#ahead.length) return this.#ahead.subarray(index);
    this.output.flush();
    if (minimum > this.#capacity) return readRange(this.#store, offset, minimum);
    this.#ahead = readRange(this.#store, offset, this.#capacity);
    this.#aheadOffset = offset;
    return this.#ahead;
  }

  /** A store can be asked again, so nothing was kept. */
  release(): void {}

  read(size: number): Bytes {
    this.output.flush();
    const bytes =
      size > this.#capacity
        ? readRange(this.#store, this.#offset, size)
        : this.peek(this.#offset, size).slice(0, size);
    this.#offset += bytes.length;
    return bytes;
  }

  readLine(limit: number): Bytes {
    this.output.flush();
    const line = peekLine(this, this.#offset, limit, this.#capacity === 0 ? LINE_PROBE_SIZE : 1);
    this.#offset += line.length;
    return line;
  }

  write(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#ahead = NO_BYTES;
    this.output.write(bytes);
  }

  #send(bytes: Uint8Array): number {
    if (this.#appends) this.#offset = sizeOf(this.#store);
    const append = this.#appends ? this.#system?.append : undefined;
    const taken = writeSome(append ? { pwrite: append } : this.#store, this.#offset, bytes);
    this.#offset += taken;
    return taken;
  }
}
