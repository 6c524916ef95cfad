import fc from "fast-check";
import { expect, test } from "vitest";
import { FlakyFile, fileOf, textOf, utf8, withCode } from "../store/files.fixture.js";
import { MemFile } from "../store/mem-file.js";

const texts = fc.string({ unit: fc.constantFrom("a", "é", "日", "😀", "\r", "\n", "\r\n"), maxLength: 30 });
const encodings = fc.constantFrom("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "gb18030");
const bufferings = fc.integer({ min: 1, max: 20 });

test("text cut into any writes reads back whole, at any buffer size", () => {
  fc.assert(
    fc.property(
      texts,
      encodings,
      bufferings,
      fc.integer({ min: 1, max: 4 }),
      (text, encoding, buffering, step) => {
        const file = new FlakyFile();
        const out = file.open("w", { encoding, buffering });
        for (let index = 0; index < text.length; index += step) out.write(text.slice(index, index + step));
        out.close();
        const lines = [...file.open("r", { encoding, buffering, newline: "" })];
        expect(lines).toEqual(text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []);
      },
    ),
  );
});

test("seeking to what tell gave reads the same text again", () => {
  fc.assert(
    fc.property(texts, encodings, bufferings, fc.nat(30), (text, encoding, buffering, count) => {
      const handle = new MemFile().open("w+", { encoding, buffering });
      handle.write(text);
      handle.seek(0);
      const codePoints = [...text.replace(/\r\n?/g, "\n")];
      expect(handle.read(count)).toBe(codePoints.slice(0, count).join(""));
      const position = handle.tell();
      handle.read();
      handle.seek(position);
      expect(handle.read()).toBe(codePoints.slice(count).join(""));
    }),
  );
});

test.each([8189, 8190, 8191, 8192])(
  "a CRLF and an emoji after %i bytes cross the default buffer whole",
  (size) => {
    const start = "a".repeat(size);
    expect([...fileOf(start, "\r\nb").open()]).toEqual([`${start}\n`, "b"]);
    expect([...fileOf(start, "\r\nb").open("r", { newline: "\r\n" })]).toEqual([`${start}\r\n`, "b"]);
    expect(
      fileOf(start, "😀b")
        .open()
        .read(size + 1),
    ).toBe(`${start}😀`);
  },
);

test("a write and a truncation after a read happen where the reading stopped", () => {
  const file = fileOf("é\r\nbcd\ne");
  const handle = file.open("r+");
  handle.readLine();
  handle.write("X");
  expect(handle.read(1)).toBe("c");
  expect(handle.truncate()).toBe(6);
  expect(textOf(file)).toBe("é\r\nXc");
});

test("the lines before a bad byte are delivered, and the failed read takes nothing", () => {
  const handle = fileOf("one\ntw", [0xff], "o\n").open();
  expect(handle.readLine()).toBe("one\n");
  expect(() => handle.readLine()).toThrow(
    "Cannot read the file as utf-8: 0xff at byte offset 6 is not valid",
  );
  expect(() => handle.read()).toThrow(withCode("EILSEQ"));
  expect(handle.read(2)).toBe("tw");
});

test("a file that ends inside a character says so", () => {
  expect(() => fileOf("a", [0xe2, 0x82]).open().read()).toThrow(
    "offset 1 starts a character that the file cuts off",
  );
});

test("ignoring bad bytes keeps a real U+FFFD, and joins a CRLF around them", () => {
  const file = fileOf("\uFFFD\r", Array(20).fill(0xff), "\nb");
  expect([...file.open("r", { errors: "ignore", buffering: 4 })]).toEqual(["\uFFFD\n", "b"]);
});

test("a read that the store fails can be tried again", () => {
  const file = new FlakyFile(utf8("a long line é\nnext"));
  const handle = file.open("r", { encoding: "utf-8", buffering: 4 });
  file.budget = 9;
  expect(() => handle.readLine()).toThrow("The device failed");
  file.budget = Infinity;
  expect([...handle]).toEqual(["a long line é\n", "next"]);
});

test("a write that the encoding cannot hold writes nothing, and names the character", () => {
  const file = new MemFile();
  const handle = file.open("w", { encoding: "latin-1" });
  handle.write("ok");
  expect(() => handle.write("5 €")).toThrow('Cannot write "€" (U+20AC) as iso-8859-1 at byte offset 4');
  handle.close();
  expect(textOf(file)).toBe("ok");
});

test("half a surrogate pair that is never completed is reported at close, after the rest is saved", () => {
  const file = new MemFile();
  const handle = file.open("w");
  handle.write("a\ud83d");
  expect(() => handle.close()).toThrow("half of a surrogate pair");
  expect([textOf(file), handle.closed]).toEqual(["a", true]);

  const lenient = file.open("w", { errors: "replace" });
  lenient.write("\ud83d");
  lenient.write("b\ud83d");
  lenient.close();
  expect(textOf(file)).toBe("?b?");
});

test("line buffering flushes at a line feed or a carriage return", () => {
  const file = new MemFile();
  const handle = file.open("w", { buffering: 1 });
  const seen = ["a", "b\nc", "d", "\r"].map((text) => {
    handle.write(text);
    return textOf(file);
  });
  expect(seen).toEqual(["", "ab\nc", "ab\nc", "ab\ncd\r"]);
});

test("text refuses bytes, and seeking by a distance", () => {
  const handle = fileOf("abc").open("r+");
  expect(() => handle.write(utf8("a"))).toThrow(TypeError);
  expect(() => handle.seek(-1, "end")).toThrow(RangeError);
  expect(() => handle.seek(1, "current")).toThrow(RangeError);
});
