import { expect, test } from "vitest";
import { escapeUnsafe, spellLabel } from "./spelling.js";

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
