import { expect, test } from "vitest";
import { createCodec, standardName } from "./names.js";

test.each([
  ["utf-8", ["UTF8", "utf_8", " utf-8 ", "cp65001"]],
  ["utf-16-le", ["utf-16le", "UTF_16_LE", "ucs-2"]],
  ["ascii", ["us-ascii", "646", "ANSI_X3.4-1968"]],
  ["iso-8859-1", ["latin-1", "latin1", "iso8859_1", "L1", "ibm819"]],
  ["iso-8859-11", ["iso885911", "tis-620"]],
  ["windows-1252", ["cp1252", "1252", "x-cp1252", "Windows_1252"]],
  ["ibm866", ["cp866", "866"]],
  ["x-mac-cyrillic", ["mac_cyrillic"]],
  ["macintosh", ["mac_roman", "x-mac-roman"]],
  ["shift_jis", ["Shift-JIS", "sjis", "ms932", "windows-31j"]],
  ["euc-kr", ["windows-949", "ks_c_5601-1987"]],
])("%s goes by %j", (name, aliases) => {
  expect(aliases.map(standardName)).toEqual(aliases.map(() => name));
});

test.each(["", "-", "utf-9", "iso-8859-12", "constructor", "base64"])("%j is not an encoding", (name) => {
  expect(() => standardName(name)).toThrow(RangeError);
});

test.each([
  ["latin-1", [0x80], "\x80"],
  ["ascii", [0x80], "\uFFFD"],
  ["cp1252", [0x80, 0x81], "€\uFFFD"],
  ["koi8-u", [0xae, 0xbe], "╝╬"],
  ["cp850", [0x82, 0xff], "é\xa0"],
  ["shift_jis", [0x81, 0x60, 0x87, 0x40], "\uFF5E①"],
])("%s reads %j as %j", (name, bytes, text) => {
  expect(createCodec(standardName(name)).decode(Uint8Array.from(bytes))).toBe(text);
});

test.each([
  ["shift_jis", "81608161817c8191819281ca"],
  ["euc-jp", "a1c1a1c2a1dda1f1a1f2a2cc"],
])("%s writes the symbols of JIS X 0208 from either of their code points", (name, hex) => {
  for (const text of ["\u301c\u2016\u2212\xa2\xa3\xac", "\uff5e\u2225\uff0d\uffe0\uffe1\uffe2"]) {
    expect(Buffer.from(createCodec(name).encode(text)).toString("hex")).toBe(hex);
  }
});
