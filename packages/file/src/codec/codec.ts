/** U+FFFD, which stands for bytes that are not text. */
export const REPLACEMENT = "\uFFFD";

/** No character takes more bytes than this, in any encoding. */
export const MAX_CHARACTER_SIZE = 4;

/** What `sizeAt` gives when the bytes end before the character does. */
export const INCOMPLETE = 0;

/** One encoding. It keeps no state, so reading can start at any character. */
export interface Codec {
  readonly name: string;
  /** The text of `bytes`. It holds `REPLACEMENT` if any of them are invalid or incomplete. */
  decode(bytes: Uint8Array): string;
  /** The bytes of `text`, or `undefined` if the encoding lacks one of its characters. */
  encode(text: string): Uint8Array | undefined;
  /** How many bytes the character at `index` takes. A negative size is that many invalid bytes. */
  sizeAt(bytes: Uint8Array, index: number): number;
}
