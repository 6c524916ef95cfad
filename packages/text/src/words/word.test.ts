import { expect, test } from "vitest";
import { Word } from "./word.js";

test.each([
  ["file", "files"],
  ["box", "boxes"],
  ["bus", "buses"],
  ["match", "matches"],
  ["dish", "dishes"],
  ["month", "months"],
  ["city", "cities"],
  ["CITY", "CITIES"],
  ["soliloquy", "soliloquies"],
  ["day", "days"],
  ["URL", "URLs"],
])("the plural of %s is %s", (singular, plural) => {
  expect(new Word(singular).of(2)).toBe(plural);
});

test("only one takes the singular", () => {
  const counts = [0, 1, 1n, -1, 1.5, 2n].map((n) => new Word("mouse", "mice").count(n));
  expect(counts).toEqual(["0 mice", "1 mouse", "1 mouse", "-1 mouse", "1.5 mice", "2 mice"]);
});

test("prints as the singular", () => {
  expect(`${new Word("box")}`).toBe("box");
});

test("refuses what is not a count", () => {
  expect(() => new Word("box").count("1")).toThrow(TypeError);
  expect(() => new Word("box").count(Number.NaN)).toThrow(RangeError);
});
