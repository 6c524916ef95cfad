import type { TextStream } from "@fmt/core";
import { processWide } from "@fmt/core/kit";

/** What a Node stream has besides `write`. */
interface NodeStream extends TextStream {
  readonly errored?: unknown;
  on?(event: "error", listener: (error: unknown) => void): unknown;
  listenerCount?(event: "error"): number;
}

/** The codes that say nobody is reading any more. `EOF` is Windows's `EPIPE`, and `EIO` a closed terminal. */
const READER_GONE = [
  "EPIPE",
  "EOF",
  "EIO",
  "ECONNRESET",
  "ERR_STREAM_DESTROYED",
  "ERR_STREAM_WRITE_AFTER_END",
];

/** Writes to a stream until its reader has gone, and then falls silent. Any other failure is passed on. */
export class Outlet {
  readonly #stream: NodeStream;
  #isOpen = true;

  /** There is one for each stream, so that listeners do not pile up, and two copies of ours cannot hide an error. */
  static for(stream: TextStream): Outlet {
    const outlets = processWide("progress/outlets", () => new WeakMap<TextStream, Outlet>());
    const outlet = outlets.get(stream) ?? new Outlet(stream);
    outlets.set(stream, outlet);
    return outlet;
  }

  private constructor(stream: NodeStream) {
    this.#stream = stream;
    // The listener stays for good, since the error of a last line arrives after `close` has returned.
    stream.on?.("error", (error) => {
      // Node throws an error that nobody listens for, and this listener must not hide one.
      if (!this.#absorb(error) && stream.listenerCount?.("error") === 1) throw error;
    });
  }

  get isSilent(): boolean {
    // No event arrives during a synchronous job, and meanwhile a failed stream would buffer every line.
    return !this.#isOpen || Boolean(this.#stream.errored);
  }

  /** `route` is another way to the same stream, such as one beneath a hook. */
  write(text: string, route: TextStream = this.#stream): void {
    if (this.isSilent) return;
    try {
      const result = route.write(text);
      if (result instanceof Promise) result.catch((error) => this.#absorb(error) || Promise.reject(error));
    } catch (error) {
      if (!this.#absorb(error)) throw error;
    }
  }

  /** Falls silent if `error` says that the reader has gone, and tells whether it does. */
  #absorb(error: unknown): boolean {
    const isGone = READER_GONE.includes(Object(error).code);
    if (isGone) this.#isOpen = false;
    return isGone;
  }
}
