import { expect, test } from "vitest";
import { FlakyFile, fileOf, withCode } from "../store/files.fixture.js";
import { MemFile } from "../store/mem-file.js";

const le16 = (text) => Buffer.from(text, "utf16le");
const be16 = (text) => le16(text).swap16();
const le32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const be32 = (text) => le32(text).swap32();
const FORMS = Object.entries({ "UTF-8": Buffer.from, le16, be16, le32, be32 });

test.each(FORMS)("a %s mark is honoured and dropped, whatever the line endings", (_, encode) => {
  for (const newline of ["\n", "\r", "\r\n"]) {
    const handle = new FlakyFile(encode(`\uFEFFé😀${newline}\uFEFFb`)).open("r", { buffering: 2 });
    expect([...handle]).toEqual(["é😀\n", "\uFEFFb"]);
    handle.seek(0);
    expect(handle.read(1)).toBe("é");
  }
});

test.each(FORMS)("appending to and overwriting a file with a %s mark keep its encoding", (_, encode) => {
  const file = new MemFile(encode("\uFEFFab"));
  for (const mode of ["a", "r+"]) {
    using handle = file.open(mode);
    handle.write("c");
  }
  expect(Buffer.from(file.bytes)).toEqual(encode("\uFEFFcbc"));
});

test("utf-16 appends in the byte order that the file has", () => {
  const file = new MemFile(be16("\uFEFFa"));
  file.open("a", { encoding: "utf-16", buffering: 1 }).write("\n");
  expect(Buffer.from(file.bytes)).toEqual(be16("\uFEFFa\n"));
});

test("a mark written after the handle first looked is still seen", () => {
  const file = new MemFile();
  const handle = file.open();
  expect(handle.read()).toBe("");
  file.pwrite(0, le16("\uFEFFhi"));
  expect(handle.read()).toBe("hi");
});

test("a store that cannot be read is not asked for its mark", () => {
  const file = Object.defineProperties(fileOf("a"), {
    readable: { value: false },
    pread: { value: undefined },
  });
  file.open("a", { buffering: 1 }).write("\n");
  expect([...file.bytes]).toEqual([97, 10]);
});

test("an explicit utf-8 keeps the mark", () => {
  expect(fileOf("\uFEFFa").open("r", { encoding: "utf-8" }).read()).toBe("\uFEFFa");
});

test.each([
  "a",
  "name,size\r\n",
  "Привет, мир",
  "こんにちは\nさようなら\n",
  "日本語 text here",
  "สวัสดี\n",
  "कम से कम",
  "你好世界\r\n",
])("%j in UTF-16 with no mark is refused, with the encoding to pass", (text) => {
  for (const errors of ["strict", "replace"]) {
    expect(() => fileOf(le16(text)).open("r", { errors }).read()).toThrow('encoding: "utf-16-le"');
    expect(() => fileOf(be16(text)).open("r", { errors }).readLine()).toThrow('encoding: "utf-16-be"');
  }
  expect(() => fileOf(le16(text)).open("r", { encoding: "utf-16" }).read()).toThrow(withCode("EILSEQ"));
});

test("UTF-32 with no mark is refused, and not taken for UTF-16", () => {
  expect(() => fileOf(le32("hi\n")).open().read()).toThrow(
    'UTF-32 with no byte-order mark. Pass { encoding: "utf-32-le" }',
  );
  expect(() => fileOf(be32("hi\n")).open().read()).toThrow('encoding: "utf-32-be"');
});

test.each([
  "\0",
  "a b \0c",
  "one\nmore\n\0",
  "a\0b",
  "a\0b\n",
  "./one\0./two\0",
  "padded\0\0\0\0\0\0\0\0",
  "\0\0\0\0after a gap\n",
])("%j in UTF-8 is not taken for UTF-16", (text) => {
  expect(fileOf(text).open().read()).toBe(text);
});

test.each([
  [fileOf("caf", [0xe9], " au lait"), undefined, "cp1252"],
  [fileOf("café"), "ascii", "utf-8"],
  [fileOf(le16("\uFEFFhi")), "utf-8", "utf-16"],
  [fileOf(le16("語語語 ")), undefined, "utf-16-le"],
])("a strict failure suggests an encoding to try (%#)", (file, encoding, suggestion) => {
  expect(() => file.open("r", { encoding }).read()).toThrow(`such as { encoding: "${suggestion}" }`);
});
