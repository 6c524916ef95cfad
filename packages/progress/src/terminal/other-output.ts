import { printsNatively, standardName, streamsBeside, type TerminalStream } from "../host/environment.js";
import { Hook } from "../host/hook.js";
import { ChunkDecoder } from "./chunk-decoder.js";

export interface OutputListener {
  /** Something is about to reach the terminal. */
  before(): void;
  /** This text has reached it. */
  read(text: string): void;
  after(): void;
}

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
  #writeHook: Hook | undefined;
  #isWriting = false;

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
    return this.#unheard(() => this.#writeHook?.bypass(text));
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
    const writeHook = this.#hook(stream, "write", take);
    if (stream === this.#stream) this.#writeHook = writeHook;
    this.#hook(stream, "end", take);
    this.#hook(stream, "cork", release);
    this.#hook(stream, "uncork", release);
  }

  #hookConsole(): void {
    const { console } = globalThis as unknown as { console: object };
    for (const name of this.#streams.map(standardName)) {
      for (const method of name ? LINE_METHODS[name] : []) this.#hook(console, method, () => "\n");
      // Only Bun has this one.
      if (name === "stdout") this.#hook(console, "write", (chunks) => this.#decodeAll(chunks));
    }
    for (const method of OTHER_METHODS) this.#hook(console, method, () => "");
  }

  #decodeAll(chunks: readonly unknown[]): string {
    return chunks.map((chunk) => this.#decoder.decode(chunk, undefined)).join("");
  }

  /** `textOf` tells what a call with these arguments has put on the terminal. */
  #hook(target: object, name: string, textOf: (args: readonly unknown[]) => string): Hook {
    const hook = new Hook(target, name, (proceed, args) => {
      if (this.#isWriting) return proceed();
      this.#listener.before();
      try {
        const result = this.#unheard(proceed);
        this.#listener.read(textOf(args));
        return result;
      } finally {
        this.#listener.after();
      }
    });
    this.#hooks.push(hook);
    return hook;
  }

  /** One hooked method may call another, as may a library's wrapper beneath ours. Only the outer call counts. */
  #unheard(write: () => unknown): unknown {
    this.#isWriting = true;
    try {
      return write();
    } finally {
      this.#isWriting = false;
    }
  }
}
