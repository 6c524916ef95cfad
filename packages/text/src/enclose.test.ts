import { expect, test } from "vitest";
import { astrx, embrace, mixed } from "./enclose.js";

test("puts the wrapper once on each side by default", () => {
  expect([embrace("x", "="), astrx("x"), astrx("x", 0)]).toEqual(["=x=", "*x*", "x"]);
});

test.each([
  [undefined, " `x'"],
  ["so", " `x'"],
  ["so ", "`x'"],
  ["so\n", "`x'"],
  ["", "`x'"],
])("mixed after %j is %j", (after, expected) => {
  expect(mixed("x", { after })).toBe(expected);
});

test("mixed gives nothing for empty text", () => {
  expect(mixed("")).toBe("");
});

test("mixed refuses text in place of options", () => {
  expect(() => mixed("x", "so ")).toThrow(TypeError);
});
