import { expect, test } from "vitest";
import { BUFFER_SIZE, putCode, putDigits, putIfAscii, putRun, putText, takeText } from "./text-buffer.js";

test("text of every length comes back as it went in", () => {
  const characters = Array.from({ length: BUFFER_SIZE }, (_, index) => String.fromCharCode(index * 127));
  for (let length = 0; length <= BUFFER_SIZE; length++) {
    const text = characters.slice(0, length).join("");
    expect(takeText(putText(0, text))).toBe(text);
  }
});

test("each piece goes after the one before", () => {
  expect(takeText(putDigits(putRun(putCode(putText(0, "日"), 0x3a), 0x2e, 3), 42, 4))).toBe("日:...0042");
  expect(takeText(putDigits(0, 2 ** 31 - 1, 10))).toBe("2147483647");
});

test("only printable ASCII counts as such", () => {
  expect([" ~", "a\t", "a\x7f", "é"].map((text) => putIfAscii(0, text))).toEqual([true, false, false, false]);
});

test("text past the end of the buffer is an error, and is not cut", () => {
  expect(() => takeText(putText(1, "x".repeat(BUFFER_SIZE)))).toThrow(RangeError);
});
