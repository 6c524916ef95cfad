import { printsNatively, standardName, streamsBeside, type TerminalStream } from "../host/environment.js";
import { type Around, Hook } from "../host/hook.js";
import { ChunkDecoder } from "./chunk-decoder.js";

export interface OutputListener {
  /** Something is about to reach the terminal. */
  before(): void;
  /** This text has reached it. */
  read(text: string): void;
  after(): void;
}

/** What a call with these arguments has put on the terminal. */
type TextOf = (args: readonly unknown[]) => string;

/** The console's methods that always end a line, by the stream that they print to. */
const LINE_METHODS = { stdout: ["log", "info", "debug", "dir", "table"], stderr: ["warn", "error"] };
/** These may print nothing, or print to one stream in Bun and to the other in Deno. */
const OTHER_METHODS = [
  "assert",
  "clear",
  "count",
  "countReset",
  "dirxml",
  "group",
  "groupCollapsed",
  "time",
  "timeEnd",
  "timeLog",
  "trace",
];

/** Hears of all that the program writes to one terminal. It delays and changes none of it. */
export class OtherOutput {
  readonly #stream: TerminalStream;
  readonly #streams: readonly TerminalStream[];
  readonly #listener: OutputListener;
  readonly #decoder = new ChunkDecoder();
  readonly #hooks: Hook[] = [];
  /** Takes our own text to the stream, past the hooks. */
  #send: (text: string) => unknown = () => {};
  #isWriting = false;
  /** Whether the last write left a stream with text in its buffer, which comes out later. */
  #hasBacklog = false;

  constructor(stream: TerminalStream, listener: OutputListener) {
    this.#stream = stream;
    this.#streams = streamsBeside(stream);
    this.#listener = listener;
    for (const each of this.#streams) this.#hookStream(each);
    if (printsNatively() && standardName(stream)) this.#hookConsole();
  }

  /** Whether a write is under way. Whoever draws then is called again by `after`. */
  get isWriting(): boolean {
    return this.#isWriting;
  }

  /** Whether more of a write is still to reach the terminal, with nothing in between. */
  get isMidway(): boolean {
    return this.#decoder.isMidway || this.#streams.some((stream) => stream.writableCorked);
  }

  /** Writes text of our own, which the listener does not hear of. */
  write(text: string): unknown {
    for (const hook of this.#hooks) hook.mend();
    return this.#unheard(() => this.#send(text));
  }

  stop(): void {
    for (const hook of this.#hooks.splice(0)) hook.remove();
  }

  #hookStream(stream: TerminalStream): void {
    /** What a corked stream has taken, and not passed on yet. */
    let held = "";
    const release = (): string => {
      if (stream.writableCorked) return "";
      const text = held;
      held = "";
      return text;
    };
    const take = ([chunk, encoding]: readonly unknown[]): string => {
      held += this.#decoder.decode(chunk, encoding);
      return release();
    };
    const write = this.#hook(stream, "write", this.#hearing(take));
    if (stream === this.#stream) this.#send = (text) => write.bypass(text);
    this.#hook(stream, "end", this.#hearing(take));
    this.#hook(stream, "cork", this.#hearing(release));
    this.#hook(stream, "uncork", this.#hearing(release));
    if (standardName(stream)) this.#hookSavedWrites(stream, this.#hearing(take));
  }

  /** A library may have saved `write` before there was a hook on it. Its calls still end in the stream's `_write`. */
  #hookSavedWrites(stream: TerminalStream, hear: Around): void {
    const hook = this.#hook(stream, "_write", (proceed, args) => {
      // What comes out of a buffer was heard as it went in.
      if (this.#isWriting || this.#hasBacklog) return proceed();
      const send = this.#send;
      // The stream is busy with this chunk, so `write` would queue our erasure behind it.
      if (stream === this.#stream) this.#send = (text) => hook.bypass(text, "utf8", () => {});
      try {
        return hear(proceed, args);
      } finally {
        this.#send = send;
      }
    });
  }

  #hookConsole(): void {
    const { console } = globalThis as unknown as { console: object };
    const hook = (method: string, textOf: TextOf): Hook => this.#hook(console, method, this.#hearing(textOf));
    for (const name of this.#streams.map(standardName)) {
      for (const method of name ? LINE_METHODS[name] : []) hook(method, () => "\n");
      // Only Bun has this one.
      if (name === "stdout") hook("write", (chunks) => this.#decodeAll(chunks));
    }
    for (const method of OTHER_METHODS) hook(method, () => "");
  }

  #decodeAll(chunks: readonly unknown[]): string {
    return chunks.map((chunk) => this.#decoder.decode(chunk, undefined)).join("");
  }

  #hook(target: object, name: string, around: Around): Hook {
    const hook = new Hook(target, name, around);
    this.#hooks.push(hook);
    return hook;
  }

  /** Tells the listener of a call. */
  #hearing(textOf: TextOf): Around {
    return (proceed, args) => {
      if (this.#isWriting) return proceed();
      this.#listener.before();
      try {
        const result = this.#unheard(proceed);
        this.#listener.read(textOf(args));
        return result;
      } finally {
        this.#listener.after();
      }
    };
  }

  /** One hooked method may call another, as may a library's wrapper beneath ours. Only the outer call counts. */
  #unheard(write: () => unknown): unknown {
    this.#isWriting = true;
    try {
      return write();
    } finally {
      this.#isWriting = false;
      this.#hasBacklog = this.#streams.some((stream) => stream.writableLength);
    }
  }
}
