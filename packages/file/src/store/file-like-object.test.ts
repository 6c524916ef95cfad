import { expect, onTestFinished, test, vi } from "vitest";
import { fileOf, textOf, withCode } from "./files.fixture.js";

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

test.each(["size", "pread", "pwrite", "truncate"])(
  "a store whose %s is async is refused as it opens",
  (method) => {
    const file = Object.assign(fileOf("abc"), { [method]: async () => 0 });
    expect(() => file.open("w+")).toThrow(`${method}() at once, got a promise: stores are synchronous`);
    expect(textOf(file)).toBe("abc");
  },
);

test.each(["size", "pread", "pwrite", "truncate"])(
  "a store whose %s returns a promise is told so",
  (method) => {
    const file = Object.assign(fileOf("abc"), { [method]: () => Promise.reject(new Error("late")) });
    expect(() => {
      const handle = file.open("w+b", { buffering: 0 });
      handle.write(Uint8Array.of(1));
      handle.read();
    }).toThrow("stores are synchronous");
  },
);

test("a misspelt setting gets one warning, and a foreign one none", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const keys = ["newLine", "newLine", "encodng", "bufferign", "error", "charset", "signal"];
  for (const key of keys) fileOf().open("r", { [key]: "" });
  fileOf().open("r", { encodin: "", encoding: "ascii" });
  const meant = warn.mock.calls.map(([message]) => /mean "(\w+)"/.exec(message)[1]);
  expect(meant).toEqual(["newline", "encoding", "buffering", "errors", "encoding"]);
});
