import { checkString, expected } from "../base/check.js";
import type { Codec } from "./codec.js";
import { multiByte } from "./multi-byte.js";
import { singleByte } from "./single-byte.js";
import { utf8, utf16, utf32 } from "./unicode.js";

/** Each encoding with its other names, which are written as `squash` leaves them. */
const ALIASES: Readonly<Record<string, string>> = {
  "utf-8": "u8 utf cp65001 unicode11utf8",
  "utf-8-sig": "",
  "utf-16": "u16",
  "utf-16-le": "ucs2 unicode unicodefeff unicodelittleunmarked",
  "utf-16-be": "unicodefffe unicodebigunmarked",
  "utf-32": "u32",
  "utf-32-le": "",
  "utf-32-be": "",
  ascii: "us usascii cp646 cp367 ansix341968",
  "iso-8859-1": "latin latin1 l1 cp819",
  "iso-8859-2": "latin2 l2",
  "iso-8859-3": "latin3 l3",
  "iso-8859-4": "latin4 l4",
  "iso-8859-5": "cyrillic",
  "iso-8859-6": "arabic",
  "iso-8859-7": "greek greek8",
  "iso-8859-8": "hebrew iso88598i",
  "iso-8859-9": "latin5 l5",
  "iso-8859-10": "latin6 l6",
  "iso-8859-11": "thai tis620",
  "iso-8859-13": "latin7 l7",
  "iso-8859-14": "latin8 l8",
  "iso-8859-15": "latin9 l9",
  "iso-8859-16": "latin10 l10",
  "windows-874": "",
  "windows-1250": "",
  "windows-1251": "",
  "windows-1252": "",
  "windows-1253": "",
  "windows-1254": "",
  "windows-1255": "",
  "windows-1256": "",
  "windows-1257": "",
  "windows-1258": "",
  cp437: "",
  cp850: "",
  ibm866: "",
  "koi8-r": "koi koi8",
  "koi8-u": "",
  macintosh: "mac macroman",
  "x-mac-cyrillic": "macukrainian",
  shift_jis: "sjis cp932 mskanji windows31j",
  "euc-jp": "ujis",
  "euc-kr": "cp949 uhc korean ksc5601 ksc56011987",
  gbk: "cp936 gb2312 euccn chinese",
  gb18030: "",
  big5: "cp950 big5tw big5hkscs",
};

const MULTI_BYTE = /^(?:shift|euc|gb|big5)/;

let namesByAlias: ReadonlyMap<string, string> | undefined;

/** Drops what varies between spellings: case, punctuation, and the vendor before a code page's number. */
function squash(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s_.:-]/g, "")
    .replace(/^x/, "")
    .replace(/^(?:windows|ms|ibm|dos)?(?=\d+$)/, "cp");
}

/** The one name under which an encoding is known here. Refuses a name that is not supported. */
export function standardName(encoding: string): string {
  checkString(encoding, "encoding");
  namesByAlias ??= new Map(
    Object.entries(ALIASES).flatMap(([name, aliases]) =>
      `${squash(name)} ${aliases}`
        .trim()
        .split(" ")
        .map((alias) => [alias, name]),
    ),
  );
  const name = namesByAlias.get(squash(encoding));
  if (name !== undefined) return name;
  throw new RangeError(
    expected("encoding", 'a supported name, such as "utf-8", "utf-16" or "cp1252"', encoding),
  );
}

/** The codec for a standard name. UTF-16 and UTF-32 are little-endian unless the name says otherwise. */
export function createCodec(name: string): Codec {
  const order = name.endsWith("-be") ? "be" : "le";
  if (name.startsWith("utf-8")) return utf8();
  if (name.startsWith("utf-16")) return utf16(order);
  if (name.startsWith("utf-32")) return utf32(order);
  return MULTI_BYTE.test(name) ? multiByte(name) : singleByte(name);
}
