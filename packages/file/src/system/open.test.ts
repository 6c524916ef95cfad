import { execFileSync } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { utf8, withCode } from "../store/files.fixture.js";
import { outcomeOf, run, scratchPath, start } from "./disk.fixture.js";
import { DiskFile } from "./disk-file.js";
import { open } from "./open.js";

const isLinux = process.platform === "linux";
const contentOf = (path) => readFileSync(path, "utf8");

function fileWith(content) {
  const path = scratchPath();
  writeFileSync(path, content);
  return path;
}

test.each([
  ["w", "X"],
  ["a", "abcX"],
  ["r+", "Xbc"],
  ["a+", "abcX"],
])("writing X in mode %s turns abc into %s", (mode, text) => {
  const path = fileWith("abc");
  const handle = open(pathToFileURL(path), mode);
  handle.seek(0);
  handle.write("X");
  handle.close();
  expect(contentOf(path)).toBe(text);
});

test.each(["w", "a", "x", "xb+"])("mode %s creates the file", (mode) => {
  const path = scratchPath();
  open(path, mode).close();
  expect(contentOf(path)).toBe("");
});

test("what cannot be opened is refused, and the file is left as it was", () => {
  const path = fileWith("abc");
  expect(() => open(path, "x")).toThrow(withCode("EEXIST"));
  expect(() => open(`${path}.gone`, "r+")).toThrow(withCode("ENOENT"));
  expect(() => open(dirname(path))).toThrow(withCode("EISDIR"));
  expect(() => open(path, "w", { encoding: "utf-9" })).toThrow(RangeError);
  expect(() => open(-1)).toThrow(RangeError);
  expect(() => open(null)).toThrow("Expected path to be a string, a URL or a descriptor, got null");
  expect(contentOf(path)).toBe("abc");
});

test("appended text follows the file's byte-order mark", () => {
  const path = fileWith(Buffer.from("\ufeffa", "utf16le"));
  const handle = open(path, "a");
  handle.write("b");
  expect(() => handle.read()).toThrow(withCode("EBADF"));
  handle.close();
  expect(readFileSync(path, "utf16le")).toBe("\ufeffab");
});

test("a file that is appended to can be grown, and read at any place", () => {
  using handle = open(fileWith("ab"), "a+b");
  handle.truncate(5);
  handle.write(utf8("c"));
  handle.seek(1);
  expect(handle.read()).toEqual(utf8("b\0\0\0c"));
});

describe.runIf(isLinux)("descriptors", () => {
  test("none is left after a close, a failed close or a failed open", () => {
    const path = fileWith("abc");
    const before = readdirSync("/proc/self/fd");
    open(path).close();
    expect(() => open(dirname(path))).toThrow();
    const full = open("/dev/full", "w");
    full.write("a");
    expect(() => full.close()).toThrow(withCode("ENOSPC"));
    const file = new DiskFile(path, { writable: true });
    file.open("a").write("d");
    file.close();
    expect(readdirSync("/proc/self/fd")).toEqual(before);
  });

  test("one that is given is used from its position, moved on, and left open", () => {
    const path = fileWith("");
    const descriptor = openSync(path, "r+");
    writeSync(descriptor, "one ");
    const handle = open(descriptor, "w");
    handle.write("two ");
    expect(handle.tell()).toBe(8);
    handle.close();
    writeSync(descriptor, "three");
    closeSync(descriptor);
    expect(contentOf(path)).toBe("one two three");
  });

  test("one that is given can seek", () => {
    const descriptor = openSync(fileWith("abcdef"), "r");
    readSync(descriptor, Buffer.alloc(2));
    const handle = open(descriptor);
    expect([handle.read(), handle.seek(0), handle.read(3)]).toEqual(["cdef", 0, "abc"]);
    closeSync(descriptor);
  });

  test("a handle that is dropped gives its own back", async () => {
    const source = `
      const count = () => require("node:fs").readdirSync("/proc/self/fd").length;
      const before = count();
      (() => { for (let turn = 0; turn < 20; turn++) open(path).read(); })();
      for (let turn = 0; turn < 500 && count() > before; turn++) await new Promise((go) => setTimeout(go, 5, gc()));
      console.log(count() - before);`;
    expect((await run(source, fileWith("abc"))).stdout).toBe("0\n");
  });
});

describe("appending", () => {
  test("the lines of four processes all arrive whole", async () => {
    const path = fileWith("");
    const openings = ["open(path, 'a')", "new DiskFile(path, { writable: true }).open('a')"];
    const children = [...openings, ...openings].map((opening, writer) =>
      start(
        `const log = ${opening};
        console.log("ready");
        open(0).read();
        for (let line = 0; line < 2500; line++) {
          log.write("${writer} " + line + " " + "x".repeat(line % 100 ? 40 : 20000) + "\\n");
          log.flush();
        }`,
        path,
      ),
    );
    await Promise.all(children.map((child) => once(child.stdout, "data")));
    await Promise.all(children.map((child) => child.stdin.end() && once(child, "close")));
    const lines = contentOf(path).split("\n");
    expect(new Set(lines.filter((line) => /^\d \d+ (x{40}|x{20000})$/.test(line))).size).toBe(10_000);
    expect(lines).toHaveLength(10_001);
  });

  test("a DiskFile appends to its own file after a rename, and through a subclass's pwrite", () => {
    class Shouting extends DiskFile {
      pwrite(offset, data) {
        return super.pwrite(offset, utf8(Buffer.from(data).toString().toUpperCase()));
      }
    }
    const path = fileWith("a");
    using file = new Shouting(path, { writable: true });
    renameSync(path, `${path}.1`);
    writeFileSync(path, "new");
    file.open("a", { buffering: 1 }).write("b\n");
    file.pwrite(0, utf8("c"));
    expect([contentOf(`${path}.1`), contentOf(path)]).toEqual(["CB\n", "new"]);
  });
});

describe("streams", () => {
  // Once Node has touched a standard stream, its pipe does not block.
  test.each(["", "process.stdin; process.stdout;"])(
    "each line is answered as it comes, after %j",
    async (first) => {
      const child = start(`${first}
      const out = open(1, "w", { buffering: 1 });
      for (const line of open(0)) out.write(line.toUpperCase());`);
      for (const line of ["a\n", "é\n"]) {
        child.stdin.write(line);
        expect(String(await once(child.stdout, "data"))).toBe(line.toUpperCase());
      }
      child.stdin.end("last");
      expect(await outcomeOf(child)).toEqual({ stdout: "LAST", stderr: "", code: 0 });
    },
  );

  test("a pipe that does not block takes a long write in parts, as its reader catches up", async () => {
    const child = start(`process.stdout; open(1, "w").write("0123456789".repeat(300_000));`);
    await once(child.stdout, "readable");
    await setTimeout(20);
    const { stdout, code } = await outcomeOf(child);
    expect([stdout === "0123456789".repeat(300_000), code]).toEqual([true, 0]);
  });

  test("standard output that goes to a file keeps its order with console.log", async () => {
    const path = scratchPath();
    const descriptor = openSync(path, "w");
    const source = `const out = open(1, "w", { buffering: 1 });
      for (const n of [1, 3]) { console.log(n); out.write(n + 1 + "\\n"); }`;
    await outcomeOf(start(source, "", ["ignore", descriptor, "pipe"]));
    closeSync(descriptor);
    expect(contentOf(path)).toBe("1\n2\n3\n4\n");
  });

  test.runIf(existsSync("/usr/bin/mkfifo"))(
    "a FIFO is read and written in order, and has no position",
    async () => {
      const path = scratchPath();
      execFileSync("mkfifo", [path]);
      const writer = run(`open(path, "a").writeLines(["one\\r\\n", "two"]);`, path);
      using handle = open(path);
      expect(() => handle.tell()).toThrow(withCode("ESPIPE"));
      expect(handle.readLines()).toEqual(["one\n", "two"]);
      expect((await writer).code).toBe(0);
    },
  );
});
