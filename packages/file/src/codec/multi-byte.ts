import { createMultibyteDecoder, createMultibyteEncoder } from "@exodus/bytes/multi-byte.js";
import { startsWith } from "../base/bytes.js";
import { type Codec, INCOMPLETE, REPLACEMENT } from "./codec.js";

/**
 * Symbols of JIS X 0208 that have two code points: Python's, from the standard, and that of Windows and WHATWG.
 * Both are written, and the second is read.
 */
const JIS_SYMBOLS: Readonly<Record<string, string>> = {
  "\u00a2": "\uffe0", // Cent
  "\u00a3": "\uffe1", // Pound
  "\u00ac": "\uffe2", // Not
  "\u2016": "\u2225", // Double bar
  "\u2212": "\uff0d", // Minus
  "\u301c": "\uff5e", // Wave dash
};

/** A Chinese, Japanese or Korean encoding, with WHATWG's tables. */
export function multiByte(name: string): Codec {
  const decode = createMultibyteDecoder(name, true);
  let encoder: ((text: string) => Uint8Array) | undefined;

  const isJapanese = name === "shift_jis" || name === "euc-jp";
  const jisSymbol = isJapanese && new RegExp(`[${Object.keys(JIS_SYMBOLS).join("")}]`, "g");

  function encode(text: string): Uint8Array | undefined {
    encoder ??= createMultibyteEncoder(name);
    try {
      return encoder(jisSymbol ? text.replace(jisSymbol, (symbol) => JIS_SYMBOLS[symbol] as string) : text);
    } catch {
      return undefined; // The encoding lacks a character.
    }
  }

  // GB 18030 covers all of Unicode, so there U+FFFD may be the text itself.
  const ownReplacement = name === "gb18030" ? encode(REPLACEMENT) : undefined;
  const isCharacter = (bytes: Uint8Array): boolean =>
    !decode(bytes).includes(REPLACEMENT) ||
    (ownReplacement !== undefined && startsWith(bytes, ownReplacement));

  return {
    name,
    decode,
    encode,
    sizeAt(bytes, index) {
      const lead = bytes[index] as number;
      if (lead < 0x80 || isCharacter(bytes.subarray(index, index + 1))) return 1;
      const size = sequenceSize(name, lead, bytes[index + 1] ?? 0);
      if (index + size > bytes.length) return INCOMPLETE;
      // As in Python, only the first byte is given up, since the next may start a character.
      return isCharacter(bytes.subarray(index, index + size)) ? size : -1;
    },
  };
}

function sequenceSize(name: string, lead: number, second: number): number {
  if (name === "euc-jp" && lead === 0x8f) return 3;
  return name.startsWith("gb") && second >= 0x30 && second <= 0x39 ? 4 : 2;
}
