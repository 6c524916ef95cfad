import { expect, test } from "vitest";
import { displayWidth } from "../width/display-width.js";
import { escapeUnsafe, isPlainText, spellLabel, spellPrimitive } from "./spelling.js";

test.each([
  ["\x1b[2J\r\n", "\\u001b[2J\\r\\n"],
  ["\x7f\x9b", "\\u007f\\u009b"],
  ["\u2028\u202e", "\\u2028\\u202e"],
  ["\ud800", "\\ud800"],
  ["é日👩‍💻", "é日👩‍💻"],
])("%j is safe to print as %s", (text, escaped) => {
  expect(escapeUnsafe(text)).toBe(escaped);
});

test.each([
  ["$a_1", "$a_1: "],
  ["12", "12: "],
  ["012", '"012": '],
  ["9007199254740993", '"9007199254740993": '],
  ["a-b", '"a-b": '],
  ["__proto__", '["__proto__"]: '],
])("the key %s is written so that it reads back as itself", (key, label) => {
  expect(spellLabel(key)).toBe(label);
});

test("every character taken for plain needs no escape and takes one column", () => {
  const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const plain = units.filter((unit) => isPlainText(unit)).join("");
  expect(plain).toMatch(/a.*é/);
  expect(spellPrimitive(plain)).toBe(`"${plain}"`);
  expect(displayWidth(plain)).toBe(plain.length);
});
