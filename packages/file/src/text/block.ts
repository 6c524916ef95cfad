import { type Codec, INCOMPLETE, MAX_CHARACTER_SIZE, REPLACEMENT } from "../codec/codec.js";
import type { ErrorHandling } from "../options/open-options.js";

/** Some text, and how many bytes it was made from. */
export interface Decoded {
  readonly text: string;
  readonly size: number;
}

/** The fast path: one call of the decoder, for bytes that are valid but for a character cut off at the end. */
export function decodeValid(codec: Codec, bytes: Uint8Array): Decoded | undefined {
  for (let size = bytes.length; size > Math.max(bytes.length - MAX_CHARACTER_SIZE, 0); size--) {
    const text = codec.decode(bytes.subarray(0, size));
    const fault = text.indexOf(REPLACEMENT);
    if (fault === -1) return { text, size };
    if (fault < text.length - 2) break;
  }
  return undefined;
}

/**
 * Decodes character by character. It stops before a character that is cut off and, when strict, before an
 * invalid one. Fewer bytes than `MAX_CHARACTER_SIZE` are taken to be the last of the file.
 */
export function decodeAny(codec: Codec, bytes: Uint8Array, errors: ErrorHandling): Decoded {
  let text = "";
  let validFrom = 0;
  let index = 0;
  while (index < bytes.length) {
    const size = codec.sizeAt(bytes, index);
    if (size > 0) {
      index += size;
      continue;
    }
    if (errors === "strict" || (size === INCOMPLETE && bytes.length >= MAX_CHARACTER_SIZE)) break;
    if (index > validFrom) text += codec.decode(bytes.subarray(validFrom, index));
    if (errors === "replace") text += REPLACEMENT;
    index = validFrom = size === INCOMPLETE ? bytes.length : index - size;
  }
  return { text: text + codec.decode(bytes.subarray(validFrom, index)), size: index };
}

/** A stretch of a file as text, which can trace a place in that text back to its byte. */
export class Block {
  text: string;
  /** The offset of the first byte after the text. */
  end: number;
  readonly #codec: Codec;
  readonly #errors: ErrorHandling;
  readonly #bytes: Uint8Array;
  readonly #start: number;
  #tracedUnits = 0;
  #tracedBytes = 0;

  /** Decodes as much of `bytes`, which stand at offset `start`, as it can. */
  constructor(codec: Codec, errors: ErrorHandling, bytes: Uint8Array, start: number) {
    const { text, size } = decodeValid(codec, bytes) ?? decodeAny(codec, bytes, errors);
    this.text = text;
    this.end = start + size;
    this.#codec = codec;
    this.#errors = errors;
    this.#bytes = bytes;
    this.#start = start;
  }

  /** The offset in the file of `text[index]`. Each call carries on from the last, so `index` must not fall. */
  offsetOf(index: number): number {
    if (index === this.text.length) return this.end;
    while (this.#tracedUnits < index) {
      const from = this.#tracedBytes;
      const size = this.#codec.sizeAt(this.#bytes, from);
      this.#tracedBytes += Math.abs(size);
      if (size > 1) this.#tracedUnits += this.#codec.decode(this.#bytes.subarray(from, from + size)).length;
      else if (size === 1 || this.#errors === "replace") this.#tracedUnits++;
    }
    return this.#start + this.#tracedBytes;
  }
}
