import { type Bytes, concat, NO_BYTES } from "../bytes.js";
import type { OpenOptions } from "../open-options.js";
import type { FileLikeObject } from "../store/file-like-object.js";
import { readRange, sizeOf, writeSome } from "./transfer.js";

/** How far a cursor with no buffer looks at a time for the end of a line. */
const LINE_PROBE_SIZE = 256;

/** For each store, the cursors that hold bytes it has not been given yet. */
const unflushed = /* @__PURE__ */ new WeakMap<FileLikeObject, Set<Cursor>>();

/** Flushes every handle of a store that is about to close. */
export function flushHandles(store: FileLikeObject): void {
  for (const cursor of unflushed.get(store) ?? []) cursor.flush();
}

/** A position in a store, with a buffer for reading ahead and one for writing behind. Only one is ever in use. */
export class Cursor {
  readonly store: FileLikeObject;
  readonly #capacity: number;
  readonly #appends: boolean;
  /** Where the next read starts, or where the pending bytes belong. */
  #offset: number;
  #ahead = NO_BYTES;
  #aheadOffset = 0;
  #pending = NO_BYTES;
  #pendingSize = 0;

  constructor(store: FileLikeObject, { byteBuffering, seekToEnd }: OpenOptions) {
    this.store = store;
    this.#capacity = byteBuffering;
    this.#appends = seekToEnd;
    this.#offset = seekToEnd ? sizeOf(store) : 0;
  }

  tell(): number {
    return this.#pendingSize > 0 ? this.writeOffset() : this.#offset;
  }

  /** Where the next byte written will land. */
  writeOffset(): number {
    return (this.#appends ? sizeOf(this.store) : this.#offset) + this.#pendingSize;
  }

  /** Also forgets what was read ahead, so that the writes of other handles show. */
  seek(offset: number): void {
    this.flush();
    this.#ahead = NO_BYTES;
    this.#offset = offset;
  }

  size(): number {
    this.flush();
    return sizeOf(this.store);
  }

  /** The bytes from `offset` on: at least `minimum`, unless the file ends first. They are never overwritten. */
  peek(offset: number, minimum: number): Bytes {
    const index = offset - this.#aheadOffset;
    if (index >= 0 && index + minimum <= this.#ahead.length) return this.#ahead.subarray(index);
    this.flush();
    if (minimum > this.#capacity) return readRange(this.store, offset, minimum);
    this.#ahead = readRange(this.store, offset, this.#capacity);
    this.#aheadOffset = offset;
    return this.#ahead;
  }

  read(size: number): Bytes {
    this.flush();
    const bytes =
      size > this.#capacity
        ? readRange(this.store, this.#offset, size)
        : this.peek(this.#offset, size).slice(0, size);
    this.#offset += bytes.length;
    return bytes;
  }

  readLine(): Bytes {
    this.flush();
    const parts: Bytes[] = [];
    let offset = this.#offset;
    for (let ended = false; !ended; ) {
      const bytes = this.peek(offset, this.#capacity === 0 ? LINE_PROBE_SIZE : 1);
      const size = bytes.indexOf(0x0a) + 1;
      parts.push(size === 0 ? bytes : bytes.slice(0, size));
      offset += size || bytes.length;
      ended = size > 0 || bytes.length === 0;
    }
    this.#offset = offset;
    return parts.length === 1 ? (parts[0] as Bytes) : concat(parts);
  }

  write(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.#ahead = NO_BYTES;
    if (this.#pendingSize + bytes.length > this.#capacity) this.flush();
    if (bytes.length > this.#capacity) {
      for (let rest = bytes; rest.length > 0; ) rest = this.#send(rest);
      return;
    }
    if (this.#pendingSize === 0)
      unflushed.set(this.store, (unflushed.get(this.store) ?? new Set()).add(this));
    if (this.#pending === NO_BYTES) this.#pending = new Uint8Array(this.#capacity);
    this.#pending.set(bytes, this.#pendingSize);
    this.#pendingSize += bytes.length;
  }

  /** If the store fails, what it did not take stays pending for the next try. */
  flush(): void {
    if (this.#pendingSize === 0) return;
    // A copy, because a store may keep what it is given.
    let rest: Uint8Array = this.#pending.slice(0, this.#pendingSize);
    try {
      while (rest.length > 0) rest = this.#send(rest);
    } finally {
      this.#pending.set(rest);
      this.#pendingSize = rest.length;
    }
    unflushed.get(this.store)?.delete(this);
  }

  /** Flushes for the last time. What fails now is reported, and not tried again. */
  close(): void {
    unflushed.get(this.store)?.delete(this);
    this.flush();
  }

  /** Sets the file's size. A store only shortens, so a longer file is made by writing its last byte. */
  resize(size: number): void {
    this.#ahead = NO_BYTES;
    if (size > this.size()) writeSome(this.store, size - 1, new Uint8Array(1));
    else this.store.truncate(size);
  }

  /** Gives the store as much as it takes at once, and returns the rest. */
  #send(bytes: Uint8Array): Uint8Array {
    if (this.#appends) this.#offset = sizeOf(this.store);
    const taken = writeSome(this.store, this.#offset, bytes);
    this.#offset += taken;
    return taken === bytes.length ? NO_BYTES : bytes.subarray(taken);
  }
}
