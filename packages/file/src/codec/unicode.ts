import { utf16fromString, utf16toStringLoose } from "@exodus/bytes/utf16.js";
import { type Codec, INCOMPLETE, REPLACEMENT } from "./codec.js";

declare const TextDecoder: new (label: string, options: { ignoreBOM: boolean }) => Pick<Codec, "decode">;
declare const TextEncoder: new () => {
  encode(text: string): Uint8Array;
  encodeInto(text: string, target: Uint8Array): { written: number };
};

export type ByteOrder = "le" | "be";

const LONE_SURROGATE = /\p{Cs}/u;

/** Up to this length, `encodeInto` and a copy beat `encode`. A unit of text takes at most three bytes. */
const SHORT_TEXT = 256;
let scratch: Uint8Array | undefined;

export function utf8(): Codec {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const encoder = new TextEncoder();
  return {
    name: "utf-8",
    decode: (bytes) => decoder.decode(bytes),
    encode(text) {
      if (LONE_SURROGATE.test(text)) return undefined;
      if (text.length > SHORT_TEXT) return encoder.encode(text);
      scratch ??= new Uint8Array(SHORT_TEXT * 3);
      return scratch.slice(0, encoder.encodeInto(text, scratch).written);
    },
    sizeAt: utf8SizeAt,
  };
}

function utf8SizeAt(bytes: Uint8Array, index: number): number {
  const lead = bytes[index] as number;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return -1;
  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // A narrower second byte rules out overlong forms, surrogates and anything past U+10FFFF.
  let min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let seen = 1; seen < size; seen++) {
    const byte = bytes[index + seen];
    if (byte === undefined) return INCOMPLETE;
    if (byte < min || byte > max) return -seen;
    min = 0x80;
    max = 0xbf;
  }
  return size;
}

export function utf16(order: ByteOrder): Codec {
  const format = `uint8-${order}` as const;
  /** The top six bits of a unit: 0xd8 in the first half of a surrogate pair, 0xdc in the second. */
  const topBits = (bytes: Uint8Array, index: number): number =>
    (bytes[order === "le" ? index + 1 : index] as number) & 0xfc;
  return {
    name: `utf-16-${order}`,
    decode(bytes) {
      const odd = bytes.length % 2;
      return utf16toStringLoose(bytes.subarray(0, bytes.length - odd), format) + REPLACEMENT.repeat(odd);
    },
    encode: (text) => (LONE_SURROGATE.test(text) ? undefined : (utf16fromString(text, format) as Uint8Array)),
    sizeAt(bytes, index) {
      if (index + 2 > bytes.length) return INCOMPLETE;
      const first = topBits(bytes, index);
      if (first !== 0xd8) return first === 0xdc ? -2 : 2;
      if (index + 4 > bytes.length) return INCOMPLETE;
      return topBits(bytes, index + 2) === 0xdc ? 4 : -2;
    },
  };
}

export function utf32(order: ByteOrder): Codec {
  const shifts = order === "le" ? [0, 8, 16, 24] : [24, 16, 8, 0];
  function characterAt(bytes: Uint8Array, index: number): string | undefined {
    if (index + 4 > bytes.length) return undefined;
    const code = shifts.reduce((sum, shift, place) => sum | ((bytes[index + place] as number) << shift), 0);
    const isScalar = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isScalar ? String.fromCodePoint(code) : undefined;
  }
  return {
    name: `utf-32-${order}`,
    decode(bytes) {
      let text = "";
      for (let index = 0; index < bytes.length; index += 4) text += characterAt(bytes, index) ?? REPLACEMENT;
      return text;
    },
    encode(text) {
      if (LONE_SURROGATE.test(text)) return undefined;
      const bytes = new Uint8Array(text.length * 4);
      let size = 0;
      for (const character of text) {
        for (const shift of shifts) bytes[size++] = (character.codePointAt(0) as number) >> shift;
      }
      return bytes.subarray(0, size);
    },
    sizeAt: (bytes, index) => (index + 4 > bytes.length ? INCOMPLETE : characterAt(bytes, index) ? 4 : -4),
  };
}
