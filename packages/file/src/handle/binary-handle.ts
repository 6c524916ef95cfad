import { type BinaryData, type Bytes, toBytes } from "../base/bytes.js";
import { Handle } from "./handle.js";

/**
 * A file opened with `"b"` in its mode. What it reads is a copy, and the caller's to keep.
 *
 * ```js
 * const handle = new MemFile(Uint8Array.of(1, 2, 3)).open("rb");
 * handle.seek(-2, "end");
 * [...handle.read()]; // → [2, 3]
 * ```
 */
export class BinaryHandle extends Handle<Bytes, BinaryData> {
  protected take(size: number): Bytes {
    return this.cursor.read(size);
  }

  protected takeLine(limit: number): Bytes {
    return this.cursor.readLine(limit);
  }

  protected takeArrived(): Bytes {
    return this.take(this.cursor.peek(this.cursor.tell(), 1).length);
  }

  protected put(data: BinaryData): number {
    const bytes = toBytes(data, "data");
    this.cursor.write(bytes);
    return bytes.length;
  }
}
