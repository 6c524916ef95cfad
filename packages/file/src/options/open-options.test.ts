import { expect, test } from "vitest";
import { OpenOptions } from "./open-options.js";

const OFF = {
  readable: false,
  writable: false,
  create: false,
  truncate: false,
  seekToEnd: false,
  binary: false,
  lineBuffering: false,
  byteBuffering: 0,
  detectBom: false,
  encoding: "utf-8",
  errorHandling: "strict",
  newlineHandling: "universal",
};

test("a record built directly has every flag off, and is frozen", () => {
  expect({ ...new OpenOptions() }).toStrictEqual(OFF);
  expect({ ...new OpenOptions({ writable: true }) }).toStrictEqual({ ...OFF, writable: true });
  expect(Object.isFrozen(new OpenOptions())).toBe(true);
});

test("the default is buffered text for reading, which goes by a byte-order mark", () => {
  expect({ ...OpenOptions.parse() }).toStrictEqual({
    ...OFF,
    readable: true,
    byteBuffering: 8192,
    detectBom: true,
  });
  expect(OpenOptions.parse("r", { encoding: null, errors: null, newline: null })).toEqual(
    OpenOptions.parse(),
  );
});

test("text arguments are kept as given", () => {
  expect(
    OpenOptions.parse("x", { encoding: "Latin_1", errors: "ignore", newline: "", buffering: 7 }),
  ).toMatchObject({
    encoding: "Latin_1",
    errorHandling: "ignore",
    newlineHandling: "",
    byteBuffering: 7,
    detectBom: false,
  });
});

test("binary mode has no text settings", () => {
  const unset = {
    encoding: undefined,
    errorHandling: undefined,
    newlineHandling: undefined,
    detectBom: false,
  };
  expect(OpenOptions.parse("rb")).toMatchObject(unset);
  expect(new OpenOptions({ binary: true })).toMatchObject(unset);
});

test.each([
  ["w", { buffering: 1 }, true],
  ["w", { isatty: true }, true],
  ["w", { isatty: true, buffering: 64 }, false],
  ["wb", { isatty: true }, false],
  ["wb", { buffering: 1 }, false],
])("mode %s with %o is line-buffered: %s", (mode, options, lineBuffering) => {
  expect(OpenOptions.parse(mode, options).lineBuffering).toBe(lineBuffering);
});

test.each([
  [[1], TypeError, "Expected mode to be a string, got 1"],
  [["rbt"], RangeError, 'got "rbt"'],
  [["r\x9b"], RangeError, 'got "r\\x9b"'],
  [["r", "utf-8"], TypeError, 'Expected options to be an object, got "utf-8"'],
  [["r", { buffering: 0 }], RangeError, "pass 1 to flush each line"],
  [["r", { encoding: "iso-2022-jp" }], RangeError, "Expected encoding to be a supported name"],
  [["r", { errors: "surrogateescape" }], RangeError, 'one of "strict", "replace", "ignore"'],
  [["r", { isatty: 1 }], TypeError, "Expected isatty to be true or false, got 1"],
  [["rb", { newline: "" }], RangeError, "Expected newline to be left out in binary mode"],
])("parse refuses %j", (args, type, message) => {
  expect(() => OpenOptions.parse(...args)).toThrow(type);
  expect(() => OpenOptions.parse(...args)).toThrow(message);
});

test.each([
  [{ readable: 1 }, TypeError],
  [{ byteBuffering: -1 }, RangeError],
  [{ newlineHandling: "lf" }, RangeError],
  [{ binary: true, encoding: "utf-8" }, RangeError],
])("the constructor refuses %o", (fields, type) => {
  expect(() => new OpenOptions(fields)).toThrow(type);
});
