import { expect, test, vi } from "vitest";
import { FlakyFile, fileOf, textOf, utf8, withCode } from "../store/files.fixture.js";
import { MemFile } from "../store/mem-file.js";

test.each(["wb", "ab"])("in mode %s, a flush that fails at any byte resumes there", (mode) => {
  for (let budget = 0; budget < 6; budget++) {
    const file = Object.assign(new FlakyFile(), { budget });
    const handle = file.open(mode);
    handle.write(utf8("abcdef"));
    expect(() => handle.flush()).toThrow("The device failed");
    expect(handle.tell()).toBe(6);
    file.budget = Infinity;
    handle.write(utf8("g"));
    handle.close();
    expect(textOf(file)).toBe("abcdefg");
  }
});

test("close reports bytes that could not be written, and still closes", () => {
  const handle = Object.assign(new FlakyFile(), { budget: 1 }).open("w");
  handle.write("abc");
  expect(() => handle.flush()).toThrow("The device failed");
  expect(() => handle.close()).toThrow("The device failed");
  expect(handle.closed).toBe(true);
});

test("after an unbuffered write fails, tell shows how far it got", () => {
  const handle = Object.assign(new FlakyFile(), { budget: 2 }).open("wb", { buffering: 0 });
  expect(() => handle.write(utf8("abcd"))).toThrow("The device failed");
  expect(handle.tell()).toBe(2);
});

test("a binary read that fails takes nothing", () => {
  const file = Object.assign(new FlakyFile(utf8("abcdef\ng")), { budget: 5 });
  const handle = file.open("rb", { buffering: 2 });
  expect(() => handle.readLine()).toThrow("The device failed");
  file.budget = Infinity;
  expect(handle.readLine()).toEqual(utf8("abcdef\n"));
});

test("a store that takes no bytes is an error, not an endless loop", () => {
  const file = Object.assign(new MemFile(), { pwrite: () => 0 });
  expect(() => file.open("wb", { buffering: 0 }).write(utf8("a"))).toThrow(withCode("EIO"));
});

test.each([undefined, -1, 1.5, 9000, Promise.resolve(1)])("a store that answers %s is refused", (answer) => {
  const store = { pwrite: () => answer, pread: (_offset, _size, buffer) => ({ bytesRead: answer, buffer }) };
  const handle = Object.assign(new MemFile(), store).open("r+b", { buffering: 0 });
  expect(() => handle.write(utf8("a"))).toThrow("Expected the result of pwrite()");
  expect(() => handle.read(1)).toThrow("Expected the bytesRead of pread()");
});

test("a store may return a buffer of its own, and keep what it is given", () => {
  const [inner, kept] = [fileOf("abc"), []];
  const file = Object.assign(new MemFile(), {
    pread: (offset, size) => inner.pread(offset, size),
    pwrite: (_offset, data) => kept[kept.push(data) - 1].length,
  });
  expect(file.open("rb").read()).toEqual(utf8("abc"));
  const handle = file.open("w", { buffering: 1 });
  handle.write("a\n");
  handle.write("b\n");
  expect(kept).toEqual([utf8("a\n"), utf8("b\n")]);
});

test("neither what was written nor what was read is shared with the handle", () => {
  const handle = new MemFile().open("w+b");
  const data = utf8("ab\n");
  handle.write(data);
  data.fill(0);
  handle.seek(0);
  new Uint8Array(handle.read(1).buffer).fill(0);
  expect(handle.readLine()).toEqual(utf8("b\n"));
});

test("a buffer saves calls of the store", () => {
  const file = new MemFile();
  const [pwrite, pread] = [vi.spyOn(file, "pwrite"), vi.spyOn(file, "pread")];
  const handle = file.open("w+b", { buffering: 100 });
  for (let count = 0; count < 1000; count++) handle.write(Uint8Array.of(count));
  handle.seek(0);
  for (let count = 0; count < 1000; count++) handle.read(1);
  expect([pwrite.mock.calls.length, pread.mock.calls.length]).toEqual([10, 10]);
});

test("a size far past the end reads what there is", () => {
  expect(
    fileOf("abc")
      .open("rb")
      .read(2 ** 50),
  ).toEqual(utf8("abc"));
});

test("handles that append do not overwrite each other", () => {
  const file = new MemFile();
  const [first, second] = [file.open("a"), file.open("a")];
  first.write("one ");
  second.write("two ");
  second.close();
  first.close();
  expect(textOf(file)).toBe("two one ");
});

test("a reader sees later writes at the end of the file, and after a seek", () => {
  const file = fileOf("a\n");
  const handle = file.open();
  expect([...handle]).toEqual(["a\n"]);
  file.pwrite(0, utf8("b\nc\n"));
  expect([...handle]).toEqual(["c\n"]);
  handle.seek(0);
  expect(handle.readLine()).toBe("b\n");
});
