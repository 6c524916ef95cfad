import { once } from "node:events";
import { createRequire } from "node:module";
import { Writable } from "node:stream";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { ProgressBar } from "../progress-bar.js";
import { ProgressGroup } from "../progress-group.js";
import { terminalRig } from "../rig.fixture.js";

afterEach(() => vi.unstubAllGlobals());

const format = "{label}={count}";

/** A Node stream that leads to the rig's terminal. */
function nodeStream({ options: { stream }, terminal }) {
  const write = (chunk, _encoding, done) => done(terminal.write(chunk));
  return Object.assign(new Writable({ write }), { isTTY: true, columns: stream.columns, rows: stream.rows });
}

/** A rig whose terminal is the process's, and a bar on it. */
function processRig(globals = {}) {
  const rig = terminalRig(20, 6);
  const [stdout, stderr] = [nodeStream(rig), nodeStream(rig)];
  const open = (settings) => new ProgressBar({ ...rig.options, stream: stderr, format, ...settings });
  vi.stubGlobal("process", Object.create(process, { stdout: { value: stdout }, stderr: { value: stderr } }));
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  return { ...rig, stdout, stderr, open };
}

/** Each row's characters with their colours. */
async function cells({ screen, terminal }) {
  const rows = await screen();
  return rows.map((text, y) => {
    const row = terminal.buffer.active.getLine(y);
    return { text, colours: Array.from(text, (_, x) => row.getCell(x).getFgColor()) };
  });
}

test("however other output is cut into writes, it looks as it would with no bars", async () => {
  const text = ["a", "word ", "日本", "😀", "é", "x".repeat(20), "\n", "\n", "\t", "\r", "\b"];
  const escapes = ["\x1b[31m", "\x1b[0m", "\x1b[K", "\x1b[2K", "\x1b[5G", "\x1b[2C", "\x1b]0;title\x07"];
  const output = fc.string({ unit: fc.constantFrom(...text, ...escapes), maxLength: 60, size: "max" });
  const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(output, sizes, fc.integer({ min: 1, max: 6 }), async (output, sizes, barCount) => {
      const bytes = Buffer.from(`${output}\x1b[0m\nend\n`);
      const [alone, shared] = [terminalRig(20, 5), terminalRig(20, 5)];
      alone.options.stream.write(bytes);

      const group = new ProgressGroup(shared.options);
      const bars = Array.from({ length: barCount }, () =>
        group.add({ format: "\x1b[32m#{count}", leave: false }),
      );
      for (let start = 0, turn = 0; start < bytes.length; turn++) {
        const end = start + sizes[turn % sizes.length];
        shared.options.stream.write(bytes.subarray(start, end));
        start = end;
        shared.wait(1);
        bars[0].inc();
      }
      group.close();
      expect(await cells(shared)).toEqual(await cells(alone));
    }),
    { numRuns: 300, examples: [[`${"x".repeat(20)}\ta`, [1], 1]] },
  );
});

test("an unfinished line keeps the cursor, and logs and last lines wait below it for its end", async () => {
  const { options, screen, terminal } = terminalRig();
  const [outer, inner] = ["outer", "inner"].map((label) => new ProgressBar({ ...options, label, format }));
  options.stream.write("Name? ");
  inner.close();
  outer.log("note");
  expect(await screen()).toEqual(["Name?", "inner=0", "note", "outer=0"]);
  expect(terminal.buffer.active).toMatchObject({ cursorX: 6, cursorY: 0 });
  options.stream.write("Ada\n");
  options.stream.write("unfinished");
  outer.close();
  expect(await screen()).toEqual(["Name? Ada", "inner=0", "note", "unfinished", "outer=0"]);
});

test("an unfinished line is ended once the lines that wait for it fill the screen", async () => {
  const { options, screen } = terminalRig(20, 4);
  using bar = new ProgressBar({ ...options, format: "bar" });
  options.stream.write("open");
  for (const text of "12345") bar.log(text);
  expect(await screen()).toEqual(["open", ..."12345", "bar"]);
});

test("output after the screen is narrowed erases nothing", async () => {
  const { options, screen, resize } = terminalRig();
  using group = new ProgressGroup(options);
  for (const label of "ab") group.add({ label, total: 10 });
  await resize(12);
  for (const line of ["1\n", "2\n", "3\n"]) options.stream.write(line);
  group.log("4");
  expect(await screen()).toEqual([..."1234", "a 0%", "b 0%"]);
});

test("output after the screen has lost rows pushes no more bars into the scrollback", async () => {
  const { options, screen, terminal } = terminalRig(20, 8);
  using group = new ProgressGroup(options);
  for (const label of "abcde") group.add({ label, format: "{label}" });
  await screen();
  terminal.resize(20, 4);
  options.stream.rows = 4;
  for (const line of ["1\n", "2\n"]) options.stream.write(line);
  expect(await screen()).toEqual([..."a12abc"]);
});

test("both of the process's streams share the terminal, for output and for bars", async () => {
  const { stdout, stderr, open, screen } = processRig();
  stdout.write("begun");
  using _first = open({ label: "a" });
  using _second = open({ label: "b", stream: stdout });
  stdout.write("6f757420", "hex");
  stderr.write("err\n");
  expect(await screen()).toEqual(["begun", "out err", "a=0", "b=0"]);
});

test("a write that was saved before the bar opened is heard too", async () => {
  const { stdout, stderr, open, screen } = processRig();
  const [out, err] = [stdout, stderr].map((stream) => stream.write.bind(stream));
  using _first = open({ label: "a" });
  using _second = open({ label: "b" });
  for (const write of [out, err, err, out]) {
    write("one ");
    write("line\n");
  }
  expect(await screen()).toEqual([...Array(4).fill("one line"), "a=0", "b=0"]);
});

test("a slow terminal keeps its back-pressure, and what it has buffered is not heard twice", async () => {
  const { stderr, open, screen, terminal } = processRig();
  stderr._write = (chunk, _encoding, done) => terminal.write(chunk, done);
  const bar = open({ label: "a" });
  stderr.write("one\n");
  expect(stderr.write(`${"\x1b[0m".repeat(20_000)}two\n`)).toBe(false);
  await once(stderr, "drain");
  await new Promise((resolve) => stderr.write("three\n", resolve));
  bar.close();
  await new Promise((resolve) => stderr.end(resolve));
  expect(await screen()).toEqual(["one", "two", "three", "a=0"]);
});

test("a standard output that is no terminal is left alone", () => {
  const { stdout, open } = processRig();
  stdout.isTTY = false;
  using _ = open();
  expect(stdout.write).toBe(Writable.prototype.write);
});

test.each(["stdout", "stderr"])("what a corked %s holds comes out above the bars", async (name) => {
  const rig = processRig();
  using bar = rig.open({ label: "a" });
  rig[name].cork();
  rig[name].write("one\ntw");
  rig.wait(1);
  bar.inc();
  rig[name].uncork();
  await new Promise(setImmediate);
  rig[name].write("o\n");
  expect(await rig.screen()).toEqual(["one", "two", "a=1"]);
});

test("a console that goes past the streams, as Bun's does, is hooked too", async () => {
  const log = (text) => rig.terminal.write(`${text}\n`);
  const rig = processRig({ Bun: {}, console: { log } });
  const bar = rig.open({ label: "a" });
  rig.stdout.write("one ");
  console.log("two");
  bar.close();
  expect([await rig.screen(), console.log]).toEqual([["one two", "a=0"], log]);
});

test("a write keeps its arguments, its result and its error", () => {
  const { options } = terminalRig();
  const write = vi.fn((chunk) => (chunk === null ? JSON.parse("{") : chunk !== "full\n"));
  const stream = { ...options.stream, write };
  using _ = new ProgressBar({ ...options, stream });
  const done = () => {};
  expect([stream.write("full\n", "latin1", done), stream.write("room\n")]).toEqual([false, true]);
  expect(stream.write.mock.calls).toContainEqual(["full\n", "latin1", done]);
  expect(() => stream.write(null)).toThrow(SyntaxError);
});

test("another library's hook on top of ours sees the program's output, and no bar", async () => {
  const { stderr, open, screen, wait } = processRig();
  const bar = open({ label: "a" });
  const beneath = stderr.write;
  stderr.write = (text) => beneath.call(stderr, `> ${text}`);
  stderr.write("line\n");
  wait(1);
  bar.inc();
  bar.close();
  stderr.write("after\n");
  expect(await screen()).toEqual(["> line", "a=1", "> after"]);
});

test("bars go on after an earlier library has taken our hook off with its own", async () => {
  const { stdout, open, screen, wait } = processRig();
  const original = stdout.write;
  stdout.write = (...args) => original.apply(stdout, args);
  const bar = open({ label: "a" });
  stdout.write = original;
  wait(1);
  bar.inc();
  stdout.write("line\n");
  bar.close();
  expect([await screen(), stdout.write]).toEqual([["line", "a=1"], original]);
});

test("bars from two copies of the package stack, and share one hook", async () => {
  const copy = createRequire(import.meta.url)("@fmt/progress");
  const { options, screen } = terminalRig();
  const { write } = options.stream;
  const bars = [ProgressBar, copy.ProgressBar].map(
    (Bar, n) => new Bar({ ...options, label: `${n}`, format }),
  );
  options.stream.write("line\n");
  expect(await screen()).toEqual(["line", "0=0", "1=0"]);
  for (const bar of bars) bar.close();
  expect(options.stream.write).toBe(write);
});

test("a bar that cannot be drawn leaves no hook", () => {
  const { options } = terminalRig();
  const write = () => JSON.parse("{");
  const stream = { ...options.stream, write };
  expect(() => new ProgressBar({ ...options, stream })).toThrow(SyntaxError);
  expect(stream.write).toBe(write);
});
