import { displayWidth } from "@fmt/core";
import { spellPrimitive } from "@fmt/core/internal";
import { expect, test } from "vitest";
import { isPlainText } from "./plain.js";

test("every character taken for plain needs no escape and takes one column", () => {
  const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const plain = units.filter((unit) => isPlainText(unit, 1)).join("");
  expect(plain).toMatch(/a.*é/);
  expect(spellPrimitive(plain)).toBe(`"${plain}"`);
  expect(displayWidth(plain)).toBe(plain.length);
});
