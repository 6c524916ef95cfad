import fc from "fast-check";
import { expect, test } from "vitest";
import { createCodec } from "../codec/names.js";
import { Block, decodeAny, decodeValid } from "./block.js";

const NAMES =
  "utf-8 utf-16-le utf-16-be utf-32-be windows-1252 shift_jis euc-jp euc-kr gbk gb18030 big5".split(" ");
const characters = fc.array(fc.constantFrom(..."a1\né€中文表😀\uFFFD"));

test.each(NAMES)("in %s, the fast path decodes as the general one does", (name) => {
  const codec = createCodec(name);
  let taken = 0;
  fc.assert(
    fc.property(characters, fc.uint8Array({ maxLength: 4 }), (text, tail) => {
      const bytes = Uint8Array.from([
        ...text.flatMap((character) => [...(codec.encode(character) ?? [])]),
        ...tail,
      ]);
      const fast = decodeValid(codec, bytes);
      if (!fast) return;
      taken++;
      // It may leave the last character, if that is a real U+FFFD, to the next block.
      const rest = decodeAny(codec, bytes.subarray(fast.size), "strict");
      expect({ text: fast.text + rest.text, size: fast.size + rest.size }).toEqual(
        decodeAny(codec, bytes, "strict"),
      );
    }),
    { numRuns: 500 },
  );
  expect(taken).toBeGreaterThan(0);
});

test.each(NAMES)("in %s, the bytes from a traced offset give the rest of the text", (name) => {
  const codec = createCodec(name);
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 30 }), fc.constantFrom("replace", "ignore"), (junk, errors) => {
      // Spaces up to a multiple of four bytes, so that no encoding ends inside a character.
      const bytes = Uint8Array.from([...junk, ...Array(8 - (junk.length % 4)).fill(0x20)]);
      const block = new Block(codec, errors, bytes, 100);
      for (const { index } of block.text.matchAll(/\P{M}/gu)) {
        const rest = bytes.subarray(block.offsetOf(index) - 100);
        expect(decodeAny(codec, rest, errors).text).toBe(block.text.slice(index));
      }
    }),
  );
});

test("a UTF-8 sequence is invalid exactly where the platform's decoder says so", () => {
  const edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...edges)), (list) => {
      const bytes = Uint8Array.from([...list, 0x41]);
      expect(decodeAny(createCodec("utf-8"), bytes, "replace").text).toBe(new TextDecoder().decode(bytes));
    }),
    { numRuns: 1000 },
  );
});
