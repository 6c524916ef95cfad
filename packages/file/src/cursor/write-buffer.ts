import { NO_BYTES } from "../base/bytes.js";
import { runAll } from "../base/run-all.js";

/** A writer that holds what its file has not been given yet. */
export interface Unflushed {
  /** Passes on its bytes, and expects more. */
  flush(): void;
  /** Passes on all that it holds, as nothing more will come. */
  finish(): void;
}

/** Is told which writers are unflushed, so that it can finish those which the program forgets. */
export interface Backlog {
  add(writer: Unflushed): void;
  delete(writer: Unflushed): void;
}

/** Where a buffer's bytes go. */
export interface Sink {
  /** Takes at least one of `bytes`, and returns how many. */
  send(bytes: Uint8Array): number;
  readonly backlog: Backlog | undefined;
  /** Releases the file, if it belongs to the handle. */
  readonly close: (() => void) | undefined;
}

/** Gathers small writes. The bytes of one write are never split between two flushes, so appends arrive whole. */
export class WriteBuffer implements Unflushed {
  readonly #capacity: number;
  readonly #sink: Sink;
  #bytes = NO_BYTES;
  #size = 0;
  #writeRest: (() => void) | undefined;

  constructor(capacity: number, sink: Sink) {
    this.#capacity = capacity;
    this.#sink = sink;
  }

  /** How many bytes are waiting. */
  get size(): number {
    return this.#size;
  }

  write(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    if (this.#size + bytes.length > this.#capacity) this.flush();
    if (bytes.length > this.#capacity) {
      for (let done = 0; done < bytes.length; ) done += this.#sink.send(done ? bytes.subarray(done) : bytes);
      return;
    }
    if (this.#bytes === NO_BYTES) this.#bytes = new Uint8Array(this.#capacity);
    this.#bytes.set(bytes, this.#size);
    this.#size += bytes.length;
    if (this.#size === bytes.length) this.#sink.backlog?.add(this);
  }

  /** Notes that the layer above holds something back, which `writeRest` writes. */
  expect(writeRest: () => void): void {
    this.#writeRest = writeRest;
    this.#sink.backlog?.add(this);
  }

  /** If the file fails, what it did not take stays for the next try. */
  flush(): void {
    if (this.#size === 0) return;
    // A copy, because a store may keep what it is given.
    let rest: Uint8Array = this.#bytes.slice(0, this.#size);
    try {
      while (rest.length > 0) rest = rest.subarray(this.#sink.send(rest));
    } finally {
      this.#bytes.set(rest);
      this.#size = rest.length;
    }
    if (!this.#writeRest) this.#sink.backlog?.delete(this);
  }

  /** What fails now is reported, and not tried again at exit. */
  finish(): void {
    const writeRest = this.#writeRest;
    this.#writeRest = undefined;
    runAll([() => writeRest?.(), () => this.flush(), () => this.#sink.backlog?.delete(this)]);
  }

  close(): void {
    runAll([() => this.finish(), () => this.#sink.close?.()]);
  }
}
