import { expect, test } from "vitest";
import { MemFile } from "./mem-file.js";
import { testStore } from "./store.fixture.js";

testStore(() => new MemFile());

test("it copies the bytes it starts with, and shows its own as a view", () => {
  const start = Buffer.from([1, 2]);
  const file = new MemFile(start);
  file.bytes[0] = 9;
  expect([...start, ...file.open("rb").read()]).toEqual([1, 2, 9, 2]);
});

test("it can be written into itself", () => {
  const file = new MemFile(Uint8Array.of(1, 2, 3));
  file.pwrite(1, file.bytes);
  expect([...file.bytes]).toEqual([1, 1, 2, 3]);
});

test.each(["text", 3, null])("it cannot start from %j", (bytes) => {
  expect(() => new MemFile(bytes)).toThrow(TypeError);
});
