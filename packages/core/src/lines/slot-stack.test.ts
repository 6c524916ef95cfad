import { expect, test } from "vitest";
import { Format } from "./slot-stack.js";

test("leading strings wrap each width slot, and later ones are pushed", () => {
  expect(String(new Format("`", 6, "|", 4, { mode: "-" }))).toBe("`%-6s` | `%-4s`");
});

test("a slot's own wrappers go inside the common ones", () => {
  expect(String(new Format().pushWrapped(3, "*").push("%d", "_", { suffix: "!" }))).toBe("*%3s* _%d_!");
  expect(String(new Format(["[", "]"]).pushWrapped(3, "*"))).toBe("[*%3s*]");
});

test("the prefix is inside each width slot, the suffix ends the template, and both print as themselves", () => {
  expect(String(new Format("*", 1, 2, { prefix: "%", suffix: "%", sep: "%" }))).toBe("*%%%1s*%%*%%%2s*%%");
});

test("clear drops the slots and keeps the settings", () => {
  expect(String(new Format("*", 1, { mode: "-" }).clear().pushWrapped(2))).toBe("*%-2s*");
});
