import { expect, test } from "vitest";
import { fileOf, textOf, withCode } from "../files.fixture.js";

test.each([
  ["w", "X"],
  ["a", "abcX"],
  ["x", "Xbc"],
  ["r+", "Xbc"],
])("writing X in mode %s turns abc into %s", (mode, text) => {
  const file = fileOf("abc");
  const handle = file.open(mode);
  handle.write("X");
  handle.close();
  expect(textOf(file)).toBe(text);
});

test("an open that is refused leaves the file as it was", () => {
  const [file, readOnly, writeOnly] = [fileOf("abc"), fileOf("abc"), fileOf("abc")];
  Object.defineProperty(readOnly, "writable", { value: false });
  Object.defineProperty(writeOnly, "readable", { value: false });
  expect(() => file.open("w", { encoding: "utf-9" })).toThrow(RangeError);
  expect(() => readOnly.open("w")).toThrow(withCode("EACCES"));
  expect(() => writeOnly.open("w+")).toThrow("the file is not readable");
  expect([file, readOnly, writeOnly].map(textOf)).toEqual(["abc", "abc", "abc"]);
});

test("there is no descriptor by default", () => {
  expect(() => fileOf().fileno).toThrow(withCode("ENOTSUP"));
});
