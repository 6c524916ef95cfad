import { createSinglebyteDecoder } from "@exodus/bytes/single-byte.js";
import { utf16toStringLoose } from "@exodus/bytes/utf16.js";
import { type Codec, REPLACEMENT } from "./codec.js";

/** Bytes 0x80 to 0xff of the encodings that WHATWG lacks: true ASCII, and the pages of the Windows console. */
const UPPER_HALVES: Readonly<Record<string, string>> = {
  ascii: "",
  cp437:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0",
  cp850:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
    "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0",
};

/** The character of each byte, as Python has it, with `REPLACEMENT` for a byte that has none. */
function alphabetOf(name: string): string {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const upper = UPPER_HALVES[name];
  if (upper !== undefined)
    return String.fromCharCode(...bytes.subarray(0, 128)) + upper.padEnd(128, REPLACEMENT);
  const alphabet = createSinglebyteDecoder(name, true)(bytes);
  // WHATWG's KOI8-U has two Belarusian letters in place of box-drawing characters.
  if (name === "koi8-u") return alphabet.replace("ў", "╝").replace("Ў", "╬");
  // WHATWG fills the gaps of the Windows pages with control characters, and one gap with a Hebrew point.
  return name.startsWith("windows") ? alphabet.replace(/[\x80-\x9f\u05ba]/g, REPLACEMENT) : alphabet;
}

export function singleByte(name: string): Codec {
  const units = Uint16Array.from(alphabetOf(name), (character) => character.charCodeAt(0));
  const missing = REPLACEMENT.charCodeAt(0);
  const byteOf = new Map(Array.from(units, (unit, byte) => [unit, byte]));
  byteOf.delete(missing);
  return {
    name,
    decode(bytes) {
      const text = new Uint16Array(bytes.length);
      for (let index = 0; index < bytes.length; index++)
        text[index] = units[bytes[index] as number] as number;
      return utf16toStringLoose(text);
    },
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let index = 0; index < text.length; index++) {
        const unit = text.charCodeAt(index);
        const byte = unit < 0x80 ? unit : byteOf.get(unit);
        if (byte === undefined) return undefined;
        bytes[index] = byte;
      }
      return bytes;
    },
    sizeAt: (bytes, index) => (units[bytes[index] as number] === missing ? -1 : 1),
  };
}
