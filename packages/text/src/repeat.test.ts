import { expect, test } from "vitest";
import { endlIf, insertIf, multichar, newline, spaces, spacesIf } from "./repeat.js";

test("repeats once by default", () => {
  expect([multichar("ab"), newline(), spaces(), spaces(0)]).toEqual(["ab", "\n", " ", ""]);
});

test("inserts the text or the fallback", () => {
  expect([insertIf("a", true), insertIf("a", false), insertIf("a", 0, "b")]).toEqual(["a", "", "b"]);
  expect([endlIf(true, 2), endlIf(false), spacesIf(true), spacesIf(false, 4, "|")]).toEqual([
    "\n\n",
    "",
    " ",
    "|",
  ]);
});

test.each([-1, 1.5, Number.NaN, 100_001])("refuses a count of %d, whatever the condition", (n) => {
  expect(() => multichar("-", n)).toThrow(RangeError);
  expect(() => spacesIf(false, n)).toThrow(RangeError);
});

test("refuses what would print as undefined", () => {
  expect(() => insertIf(undefined, true)).toThrow(TypeError);
});
