import { fstatSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, expect, onTestFinished, test } from "vitest";
import { withCode } from "../store/files.fixture.js";
import { testStore } from "../store/store.fixture.js";
import { DiskFile } from "./disk-file.js";

let folder: string;
let path: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "disk-file-"));
  path = join(folder, "notes.txt");
});
afterEach(() => rmSync(folder, { recursive: true }));

testStore(() => {
  const file = new DiskFile(path, { create: true });
  onTestFinished(() => file.close());
  return file;
});

test("it is read-only by default", () => {
  writeFileSync(path, "a\r\nb");
  using file = new DiskFile(pathToFileURL(path));
  expect([...file.open()]).toEqual(["a\n", "b"]);
  expect(() => file.open("a")).toThrow(withCode("EACCES"));
  expect(() => file.truncate(0)).toThrow("{ writable: true }");
});

test("create leaves a file that exists as it is", () => {
  writeFileSync(path, "abc");
  using file = new DiskFile(path, { create: true });
  expect(fstatSync(file.fileno).size).toBe(3);
});

test("closing it flushes its handles, which then fail rather than use a stale descriptor", () => {
  const file = new DiskFile(path, { create: true });
  const [handle, descriptor] = [file.open("w"), file.fileno];
  handle.write("kept");
  file.close();
  file.close();
  expect(readFileSync(path, "utf8")).toBe("kept");
  expect(() => fstatSync(descriptor)).toThrow(withCode("EBADF"));
  expect(() => handle.write("late") && handle.close()).toThrow("it is closed");
});

test("a missing file, a directory and bad arguments are refused at once", () => {
  expect(() => new DiskFile(path, { writable: true })).toThrow(withCode("ENOENT"));
  expect(() => new DiskFile(folder)).toThrow(withCode("EISDIR"));
  expect(() => new DiskFile(3)).toThrow("Expected path to be a string or a URL, got 3");
  expect(() => new DiskFile(path, "w")).toThrow(TypeError);
  expect(() => new DiskFile(path, { create: 1 })).toThrow(TypeError);
});
