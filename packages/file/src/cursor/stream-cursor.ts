import { type Bytes, NO_BYTES } from "../base/bytes.js";
import type { OpenOptions } from "../options/open-options.js";
import { type Cursor, HEAD_SIZE, peekLine } from "./cursor.js";
import { type Sink, WriteBuffer } from "./write-buffer.js";

/** A pipe, a terminal or a socket: bytes come once, and go, in order. */
export interface Stream extends Sink {
  /** Waits for at least one byte, and returns how many it put in `target`. None means the end. */
  receive(target: Uint8Array): number;
}

/** The most that a large read asks for at a time. A pipe holds no more. */
const MAX_REQUEST = 65_536;

/** Reads and writes a stream. It never waits for a byte that the caller does not need, as that byte may never come. */
export class StreamCursor implements Cursor {
  readonly output: WriteBuffer;
  readonly seeking = undefined;
  readonly #stream: Stream;
  readonly #capacity: number;
  /** What has been received and not released. There is room for more after it, in the same memory. */
  #window = NO_BYTES;
  #windowOffset = 0;
  #head = NO_BYTES;
  /** A terminal gives its end only once, so that is remembered until the read is over. More may come after it. */
  #hasEnded = false;
  #sent = 0;

  constructor(stream: Stream, { byteBuffering }: OpenOptions) {
    this.#stream = stream;
    this.#capacity = byteBuffering;
    const send = (bytes: Uint8Array): number => {
      const taken = stream.send(bytes);
      this.#sent += taken;
      return taken;
    };
    this.output = new WriteBuffer(byteBuffering, { ...stream, send });
  }

  tell(): number {
    return this.#windowOffset;
  }

  writeOffset(): number {
    return this.#sent + this.output.size;
  }

  head(minimum: number): Bytes {
    if (this.#windowOffset === 0) this.#head = this.peek(0, minimum).slice(0, HEAD_SIZE);
    return this.#head;
  }

  peek(offset: number, minimum: number): Bytes {
    const index = offset - this.#windowOffset;
    while (!this.#hasEnded && this.#window.length < index + minimum) {
      this.#receive(Math.max(this.#capacity, Math.min(index + minimum - this.#window.length, MAX_REQUEST)));
    }
    return this.#window.subarray(index);
  }

  release(offset: number): void {
    this.#hasEnded = false;
    if (offset === this.#windowOffset) return;
    this.#window = this.#window.subarray(offset - this.#windowOffset);
    this.#windowOffset = offset;
  }

  read(size: number): Bytes {
    return this.#taken(this.peek(this.#windowOffset, size).slice(0, size));
  }

  readLine(limit: number): Bytes {
    return this.#taken(peekLine(this, this.#windowOffset, limit, 1));
  }

  write(bytes: Uint8Array): void {
    this.output.write(bytes);
  }

  #taken(bytes: Bytes): Bytes {
    this.release(this.#windowOffset + bytes.length);
    return bytes;
  }

  #receive(size: number): void {
    // The other side may be waiting for what was written, before it answers.
    this.output.flush();
    const { length } = this.#window;
    if (this.#window.byteOffset + length + size > this.#window.buffer.byteLength) {
      // Doubling keeps a long read linear.
      const memory = new Uint8Array(2 * length + size + MAX_REQUEST);
      memory.set(this.#window);
      this.#window = memory.subarray(0, length);
    }
    const { buffer, byteOffset } = this.#window;
    const received = this.#stream.receive(new Uint8Array(buffer, byteOffset + length, size));
    this.#window = new Uint8Array(buffer, byteOffset, length + received);
    this.#hasEnded = received === 0;
  }
}
