import { type Bytes, concat } from "../base/bytes.js";
import type { WriteBuffer } from "./write-buffer.js";

/** How many bytes from the start of a file are looked at to learn its encoding. */
export const HEAD_SIZE = 1024;

/** Buffered bytes under a handle: a position in a store, or the two ends of a stream. Offsets count bytes. */
export interface Cursor {
  /** What has been written, and not yet passed on. */
  readonly output: WriteBuffer;
  /** Only a store has these moves. A stream reads and writes in order, and each direction has its own offset. */
  readonly seeking: Seeking | undefined;

  /** Where the next byte read comes from. */
  tell(): number;
  /** Where the next byte written will land. */
  writeOffset(): number;
  /** The first bytes of the file, up to `HEAD_SIZE`. A stream gives what it has once it has `minimum`. */
  head(minimum: number): Bytes;
  /** The bytes from `offset` on: at least `minimum`, unless the file ends first. They are never overwritten. */
  peek(offset: number, minimum: number): Bytes;
  /** Says that a read is over, and that nothing before `offset` will be peeked at again. */
  release(offset: number): void;
  read(size: number): Bytes;
  /** Reads a line with its ending, or only its first `limit` bytes. */
  readLine(limit: number): Bytes;
  write(bytes: Uint8Array): void;
}

export interface Seeking {
  /** Also forgets what was read ahead, so that the writes of other handles show. */
  seek(offset: number): void;
  size(): number;
  resize(size: number): void;
}

/** A copy of the line at `start`, or of its first `limit` bytes. It looks `step` bytes or more ahead at a time. */
export function peekLine(cursor: Cursor, start: number, limit: number, step: number): Bytes {
  const parts: Bytes[] = [];
  for (let size = 0, hasEnded = false; !hasEnded && size < limit; ) {
    const ahead = cursor.peek(start + size, step);
    const bytes = ahead.length > limit - size ? ahead.subarray(0, limit - size) : ahead;
    const lineEnd = bytes.indexOf(0x0a) + 1;
    if (lineEnd > 0 && size === 0) return bytes.slice(0, lineEnd);
    parts.push(lineEnd > 0 ? bytes.subarray(0, lineEnd) : bytes);
    size += bytes.length;
    hasEnded = lineEnd > 0 || bytes.length === 0;
  }
  return concat(parts);
}
