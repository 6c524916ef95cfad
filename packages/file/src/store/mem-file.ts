import { type BinaryData, type Bytes, NO_BYTES, toBytes } from "../base/bytes.js";
import { checkCount } from "../base/check.js";
import type { PreadResult } from "../cursor/store.js";
import { checkPread, FileLikeObject } from "./file-like-object.js";

/**
 * A file in memory, which any number of handles can share.
 *
 * ```js
 * const file = new MemFile();
 * file.open("wb", { buffering: 0 }).write(Uint8Array.of(1, 2));
 * [...file.bytes]; // → [1, 2]
 * ```
 */
export class MemFile extends FileLikeObject {
  /** The contents, then room to grow, which holds only zeros. */
  #memory: Bytes;
  #size: number;

  /** Starts with a copy of `bytes`. */
  constructor(bytes: BinaryData = NO_BYTES) {
    super();
    this.#memory = new Uint8Array(toBytes(bytes, "bytes"));
    this.#size = this.#memory.length;
  }

  get readable(): boolean {
    return true;
  }

  get writable(): boolean {
    return true;
  }

  /** A view of the contents, not a copy. Take it again after the size has changed. */
  get bytes(): Bytes {
    return this.#memory.subarray(0, this.#size);
  }

  size(): number {
    return this.#size;
  }

  pread(offset: number, size: number, buffer?: Uint8Array): PreadResult {
    checkPread(offset, size, buffer);
    const found = this.#memory.subarray(offset, Math.min(offset + size, this.#size));
    buffer?.set(found);
    return { bytesRead: found.length, buffer: buffer ?? found.slice() };
  }

  pwrite(offset: number, data: BinaryData): number {
    checkCount(offset, "offset");
    const bytes = toBytes(data, "data");
    if (bytes.length === 0) return 0;
    const end = offset + bytes.length;
    if (end > this.#memory.length) {
      // Doubling keeps appending linear.
      const grown = new Uint8Array(Math.max(end, this.#size * 2));
      grown.set(this.bytes);
      this.#memory = grown;
    }
    this.#memory.set(bytes, offset);
    this.#size = Math.max(this.#size, end);
    return bytes.length;
  }

  truncate(length: number): number {
    checkCount(length, "length");
    if (length >= this.#size) return this.#size;
    if (length < this.#memory.length / 4) this.#memory = this.#memory.slice(0, length);
    else this.#memory.fill(0, length, this.#size);
    this.#size = length;
    return length;
  }
}
