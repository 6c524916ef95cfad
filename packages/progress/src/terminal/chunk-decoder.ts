// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what this file looks for

interface Decoder {
  decode(bytes: ArrayBufferView, options: { stream: true }): string;
}

interface Host {
  readonly TextDecoder: new () => Decoder;
  readonly Bun?: object;
  readonly Buffer?: { from(text: string, encoding: string): Uint8Array };
}

const host = globalThis as unknown as Host;

/** The start of an escape sequence at the very end: a control sequence, a control string, or a short one. */
const UNFINISHED_ESCAPE = /\x1b(?:\[[0-?]*[ -/]*|[\]PX^_][^\0-\x1f]*\x1b?|[ -/]*)$/;
/** A sequence that is longer than this is taken never to end. */
const MAX_ESCAPE_LENGTH = 4096;

/** Turns the chunks that are written to a terminal into text, with every character and escape sequence whole. */
export class ChunkDecoder {
  readonly #decoder = new host.TextDecoder();
  #missingBytes = 0;
  #unfinishedEscape = "";

  /** Whether the terminal awaits the rest of a character or a sequence, which any other write would spoil. */
  get isMidway(): boolean {
    return this.#missingBytes > 0 || this.#unfinishedEscape !== "";
  }

  /** Takes the arguments of a stream's `write`. What is unfinished comes with the next chunk. */
  decode(chunk: unknown, encoding: unknown): string {
    const text = this.#unfinishedEscape + this.#characters(chunk, encoding);
    this.#unfinishedEscape = UNFINISHED_ESCAPE.exec(text.slice(-MAX_ESCAPE_LENGTH))?.[0] ?? "";
    return text.slice(0, text.length - this.#unfinishedEscape.length);
  }

  #characters(chunk: unknown, encoding: unknown): string {
    if (ArrayBuffer.isView(chunk)) return this.#fromBytes(chunk);
    if (typeof chunk !== "string" || chunk === "") return "";
    const isEncoded = typeof encoding === "string" && !/^(?:utf-?8|buffer|)$/i.test(encoding);
    // Bun's standard streams take no notice of an encoding.
    if (isEncoded && host.Buffer && !host.Bun) return this.#fromBytes(host.Buffer.from(chunk, encoding));
    this.#missingBytes = 0;
    return chunk;
  }

  #fromBytes(view: ArrayBufferView): string {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    // No character of UTF-8 has more than four bytes.
    for (const byte of bytes.subarray(-4)) this.#missingBytes = missingAfter(byte, this.#missingBytes);
    return this.#decoder.decode(bytes, { stream: true });
  }
}

/** How many bytes a character of UTF-8 still lacks after this one. */
function missingAfter(byte: number, missing: number): number {
  if (byte < 0x80) return 0;
  if (byte < 0xc0) return Math.max(missing - 1, 0);
  if (byte < 0xe0) return 1;
  return byte < 0xf0 ? 2 : 3;
}
