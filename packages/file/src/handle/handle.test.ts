import { expect, test } from "vitest";
import { FlakyFile, fileOf, textOf, utf8, withCode } from "../store/files.fixture.js";
import { MemFile } from "../store/mem-file.js";

const READS = ["read", "readLine", "readLines", "toReadableStream"];
const WRITES = ["write", "writeLines", "truncate", "toWritableStream"];

test.each(["", "b"])("a handle of kind %j refuses use when closed or opened the other way", (kind) => {
  const file = new MemFile();
  for (const method of READS) expect(() => file.open(`w${kind}`)[method]()).toThrow(withCode("EBADF"));
  for (const method of WRITES) expect(() => file.open(`r${kind}`)[method]()).toThrow(withCode("EBADF"));
  const handle = file.open(`r+${kind}`);
  handle.close();
  handle.close();
  for (const method of [...READS, ...WRITES, "seek", "tell", "flush"]) {
    expect(() => handle[method]()).toThrow(withCode("EBADF"));
  }
  expect(() => [...handle]).toThrow("the handle is closed");
});

test.each([
  ["read", ["3"], TypeError],
  ["read", [-2], RangeError],
  ["read", [1.5], RangeError],
  ["readLine", [1.5], RangeError],
  ["write", ["text"], TypeError],
  ["write", [[1, 2]], TypeError],
  ["seek", [-1], RangeError],
  ["seek", [-4, "end"], RangeError],
  ["seek", [0, 2], RangeError],
  ["truncate", [Number.NaN], RangeError],
])("%s refuses %j", (method, args, type) => {
  expect(() =>
    fileOf("abc")
      .open("r+b")
      [method](...args),
  ).toThrow(type);
});

test("leaving a loop early leaves the handle at the next line", () => {
  const handle = fileOf("a\nb\nc").open();
  const [first] = handle;
  expect([first, handle.read()]).toEqual(["a\n", "b\nc"]);
});

test.each(["", "b"])("streams of kind %j copy a file, and leave both handles open", async (kind) => {
  const [source, target] = [fileOf("😀 line\n".repeat(30_000)), new MemFile()];
  const [input, output] = [source.open(`r${kind}`), target.open(`w${kind}`)];
  await input.toReadableStream().pipeTo(output.toWritableStream());
  expect(textOf(target)).toBe(textOf(source));
  expect([input.closed, output.closed]).toEqual([false, false]);
});

test("a stream reads nothing until it is asked", async () => {
  const handle = fileOf("abc").open("rb");
  const stream = handle.toReadableStream();
  await new Promise((resolve) => setImmediate(resolve));
  expect(handle.tell()).toBe(0);
  expect(await new Response(stream).text()).toBe("abc");
});

test("a stream reports a failure to decode or to flush", async () => {
  await expect(fileOf([0xff]).open().toReadableStream().getReader().read()).rejects.toThrow("byte offset 0");
  const writer = Object.assign(new FlakyFile(), { budget: 1 }).open("wb").toWritableStream().getWriter();
  await writer.write(utf8("abc"));
  await expect(writer.close()).rejects.toThrow("The device failed");
});

test("an aborted stream keeps what it had accepted", async () => {
  const file = new MemFile();
  const writer = file.open("w").toWritableStream().getWriter();
  await writer.write("abc");
  await writer.abort();
  expect(textOf(file)).toBe("abc");
});

test("a line can be read in parts, counted in code points with a CRLF as one", () => {
  const handle = fileOf("😀b\r\ncd\ne").open();
  expect([0, 1, 2, 9].map((size) => handle.readLine(size))).toEqual(["", "😀", "b\n", "cd\n"]);
  expect(handle.readLines()).toEqual(["e"]);
  expect(fileOf("abc\n").open("rb").readLine(2)).toEqual(utf8("ab"));
});

test("writeLines takes any iterable, and adds no endings", () => {
  const file = new MemFile();
  const handle = file.open("w");
  handle.writeLines(new Set(["a", "b\n"]).values());
  expect(() => handle.writeLines((async function* () {})())).toThrow("another synchronous iterable");
  expect(() => handle.writeLines([1])).toThrow("Expected data to be a string");
  handle.close();
  expect(textOf(file)).toBe("ab\n");
});
