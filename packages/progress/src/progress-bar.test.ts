import { displayWidth, FormatError } from "@fmt/core";
import { stripAnsi } from "@fmt/text";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { ProgressBar } from "./progress-bar.js";
import { rig, terminalRig } from "./rig.fixture.js";

beforeEach(() => vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "hrtime"] }));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A bar on a terminal, after `count` more in 10 seconds. */
function barAfter(settings, count, columns = 80) {
  const terminal = terminalRig(columns);
  const bar = new ProgressBar({ ...terminal.options, ...settings });
  terminal.wait(10);
  bar.inc(count);
  return { ...terminal, bar };
}

describe("the line", () => {
  test.each([
    [
      "partway",
      { label: "Copy", total: 100 },
      40,
      "Copy │█████████▌              │  40% 40/100 4.0/s ETA 0:15",
    ],
    ["before any work", { total: 100 }, 0, "│                        │   0% 0/100 0.0/s ETA --"],
    ["nearly done", { total: 1000 }, 999, "│███████████████████████▉│  99% 999/1000 99.9/s ETA 0:00"],
    ["resumed", { total: 100, initial: 45 }, 5, "│████████████            │  50% 50/100 30.0/min ETA 1:40"],
    ["a total of 0", { total: 0 }, 0, "│████████████████████████│ 100% 0/0 0.0/s ETA 0:00"],
    ["overshoot", { total: 10 }, 25, "│████████████████████████│ 100% 25/10 2.5/s ETA 0:00"],
    ["a long wait", { total: 4000 }, 10, "│                        │   0% 10/4000 1.0/s ETA 1:06:30"],
    [
      "bytes",
      { total: 2 ** 21, unit: "B" },
      2 ** 20,
      "│████████████            │  50% 1.0MiB/2.0MiB 102.4KiB/s ETA 0:10",
    ],
    ["no total", { label: "Scan", unit: "files" }, 25_000, "Scan 25000 files 2.5k files/s"],
    ["a crawl", {}, 0.1 + 1e-9, "0.1 36.0/h"],
  ])("%s", async (_, settings, count, line) => {
    expect(await barAfter(settings, count).screen()).toEqual([line]);
  });

  test("every whole percent shows as itself", () => {
    for (let count = 0; count <= 100; count++) {
      const { options, writes } = rig();
      new ProgressBar({ ...options, total: 100, initial: count }).close();
      expect(Number.parseInt(writes[0], 10)).toBe(count);
    }
  });

  test.each([
    [60, "Copying the holida… │████      │  40% 40/100 4.0/s ETA 0:15"],
    [52, "Copying the holi… │████      │  40% 40/100 ETA 0:15"],
    [44, "Copying the hol… │████      │  40% ETA 0:15"],
    [35, "Copying the hol… │████      │  40%"],
    [16, "Copying th… 40%"],
    [4, "40%"],
  ])("at %i columns it gives up the least useful parts", async (columns, line) => {
    const { screen } = barAfter({ label: "Copying the holiday photos", total: 100 }, 40, columns);
    expect(await screen()).toEqual([line]);
  });

  test("no label or unit can break it, at any width", async () => {
    const pieces = [
      "a",
      " ",
      "日本",
      "👨‍👩‍👧‍👦",
      "e\u0301",
      "\n",
      "\r",
      "\t",
      "\b",
      "\x85",
      "\x9b",
      "\u2028",
    ];
    const escapes = ["\x1b", "\x1b[31m", "\x1b[2J", "\x1b[A", "\x1b[?25l", "\x1b]0;", "\x1bc"];
    const text = fc.string({ unit: fc.constantFrom(...pieces, ...escapes), maxLength: 40, size: "max" });
    const format = fc.constantFrom(undefined, "{label}\n{bar} {count}");
    await fc.assert(
      fc.asyncProperty(
        text,
        text,
        format,
        fc.integer({ min: 2, max: 100 }),
        async (label, unit, format, columns) => {
          const { options, writes, screen, terminal, wait } = terminalRig(columns);
          options.stream.write("$\n");
          const bar = new ProgressBar({ ...options, label, unit, format, total: 9 });
          wait(1);
          bar.inc(4);
          bar.close();
          options.stream.write("$");
          expect(await screen()).toEqual(["$", expect.any(String), "$"]);
          expect(terminal.buffer.active.getLine(2).getCell(0).isAttributeDefault()).toBe(true);
          for (const frame of writes) expect(displayWidth(frame)).toBeLessThan(columns);
        },
      ),
    );
  });

  test("a format has the label, named counters, and a bar in the room that is left", async () => {
    const { bar, screen } = barAfter({ label: "a", total: 8, format: "{label} [{bar}] {files}" }, 4, 17);
    expect(await screen()).toEqual(["a [█████     ] 0"]);
    bar.inc(4, { files: 100 });
    bar.close();
    expect(await screen()).toEqual(["a [████████] 100"]);
  });

  test("the rate follows the recent pace, and the last line has the average", async () => {
    const { options, wait, screen } = terminalRig();
    const bar = new ProgressBar({ ...options, format: "{rate:.0f}" });
    for (let second = 0; second < 60; second++) {
      wait(1);
      bar.inc(second < 30 ? 1000 : 10);
    }
    expect(await screen()).toEqual(["10"]);
    bar.close();
    expect(await screen()).toEqual(["505"]);
  });
});

describe("on a terminal", () => {
  test("it draws about 15 times a second, however fast the ticks", () => {
    const { options, writes, wait } = terminalRig();
    const bar = new ProgressBar({ ...options, total: 10_000 });
    for (let tick = 0; tick < 10_000; tick++) {
      wait(0.001);
      bar.inc();
    }
    expect(writes.length).toBeGreaterThan(140);
    expect(writes.length).toBeLessThanOrEqual(151);
  });

  test("a tick that came too soon to be drawn is drawn during the wait after it", async () => {
    const { options, screen } = terminalRig();
    const bar = new ProgressBar({ stream: options.stream, format: "{count}" });
    bar.inc(5);
    expect(await screen()).toEqual(["0"]);
    vi.advanceTimersByTime(1000);
    expect(await screen()).toEqual(["5"]);
    bar.close();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("an open bar holds neither the process nor a signal", () => {
    vi.useRealTimers();
    const signals = () => process.eventNames().filter((name) => String(name).startsWith("SIG"));
    const held = () => [process.getActiveResourcesInfo(), signals()];
    const before = held();
    using _ = new ProgressBar({ stream: { ...terminalRig().options.stream, write() {} } });
    expect(held()).toEqual(before);
  });

  test("no frame leaves the cursor hidden or wrapping off", async () => {
    const { screen, terminal, writes } = barAfter({ total: 100 }, 40);
    await screen();
    expect(terminal.modes.wraparoundMode).toBe(true);
    expect(writes.join("")).not.toContain("\x1b[?25");
  });

  test("closing leaves one last line, and the cursor below it", async () => {
    const { bar, screen, options, wait } = barAfter({ label: "Scan" }, 40);
    bar.close();
    bar.close();
    wait(1);
    bar.inc();
    bar.log("after");
    options.stream.write("$");
    expect(await screen()).toEqual(["Scan 40 4.0/s in 0:10", "after", "$"]);
  });

  test("logs go above it, whole, and cannot move the cursor", async () => {
    const { bar, screen } = barAfter({ format: "the bar at {count}" }, 1, 16);
    for (const text of ["a\tb\nc", "", "x".repeat(20), "\x1b[2Jd"]) bar.log(text);
    expect(await screen()).toEqual([
      "a       b",
      "c",
      "",
      "x".repeat(16),
      "xxxx",
      "\\x1b[2Jd",
      "the bar at 1",
    ]);
  });

  test("a resize leaves one line, and erases nothing above it", async () => {
    const { bar, screen, resize, wait } = barAfter({ label: "Copy", total: 100 }, 40);
    bar.log("kept");
    await resize(24);
    wait(2.5);
    bar.inc(10);
    expect(await screen()).toEqual(["kept", "Copy │█████▌     │  50%"]);
    await resize(80);
    wait(2.5);
    bar.inc(10);
    expect(await screen()).toEqual(["kept", "Copy │██████████████▍         │  60% 60/100 4.0/s ETA 0:10"]);
  });

  test("it does not wrap when the stream has not heard of a resize", async () => {
    const { bar, screen, terminal, wait } = barAfter({ label: "Copy", total: 100 }, 40);
    await screen();
    terminal.resize(20, 24);
    for (let tick = 0; tick < 3; tick++) {
      wait(1);
      bar.inc();
    }
    expect(await screen()).toHaveLength(1);
  });

  test("a terminal of unknown size counts as 80 columns", () => {
    const { options, writes } = terminalRig();
    new ProgressBar({ stream: { ...options.stream, columns: 0, rows: 0 }, label: "x".repeat(200) });
    expect(displayWidth(writes[0])).toBe(79);
  });

  test.each([
    ["", true],
    ["1", false],
  ])("with NO_COLOR=%j, colour is %s", (value, hasColour) => {
    const { options, writes } = terminalRig();
    vi.stubEnv("NO_COLOR", value);
    new ProgressBar({ ...options, label: "\x1b[1mbold", total: 2, initial: 1 }).close();
    for (const frame of writes) expect(/\[\d+m/.test(frame)).toBe(hasColour);
  });

  test("a format that throws does so to the caller, and leaves no line behind", async () => {
    const { options, screen, wait } = terminalRig();
    const format = ({ count }) => (count > 0 ? JSON.parse("{") : "fine");
    expect(() => new ProgressBar({ ...options, format, initial: 1 })).toThrow(SyntaxError);
    const bar = new ProgressBar({ ...options, format });
    bar.inc();
    wait(1);
    vi.advanceTimersByTime(1000);
    expect(() => bar.close()).toThrow(SyntaxError);
    expect(await screen()).toEqual([]);
  });
});

describe("its settings", () => {
  const format = "{label} {count}/{total}";

  test.each([null, Number.NaN, undefined])(
    "a total of %s is unknown, and can be set later",
    async (total) => {
      const { options, screen } = terminalRig();
      using bar = new ProgressBar({ ...options, label: "a", total, format });
      expect([bar.total, await screen()]).toEqual([undefined, ["a 0/--"]]);
      bar.total = 10;
      bar.label = "b\nc";
      expect([bar.total, bar.label, await screen()]).toEqual([10, "b\nc", ["b c 0/10"]]);
      bar.total = total;
      expect([bar.total, await screen()]).toEqual([undefined, ["b c 0/--"]]);
    },
  );

  test("a longer label keeps the bars in line, and a label for each item costs no frame for each", async () => {
    const { options, screen, writes } = terminalRig();
    using first = new ProgressBar({ ...options, label: "a" });
    using _second = new ProgressBar({ ...options, label: "b" });
    first.label = "long";
    expect(await screen()).toEqual(["long 0 0.0/s", "b    0 0.0/s"]);
    for (let item = 0; item < 1000; item++) first.label = `item ${item}`;
    expect(writes.length).toBeLessThan(10);
  });

  test("set goes both ways, and going back leaves the pace as it was", async () => {
    const { options, screen, wait } = terminalRig();
    using bar = new ProgressBar({ ...options, total: 100, format: "{count} {rate:.0f}/s {eta:.0f}" });
    wait(1);
    bar.set(50);
    bar.set(0);
    wait(1);
    bar.set(50);
    expect(await screen()).toEqual(["50 50/s 1"]);
  });

  test("with leave: false a bar goes, and the others move up", async () => {
    const { options, screen } = terminalRig();
    const bars = [..."abc"].map((label) => new ProgressBar({ ...options, label, format, leave: false }));
    bars[1].close();
    expect(await screen()).toEqual(["a 0/--", "c 0/--"]);
    for (const bar of bars) bar.close();
    options.stream.write("$");
    expect(await screen()).toEqual(["$"]);
  });

  test.each([rig, terminalRig])("a disabled bar counts, and writes only its logs (%o)", (makeRig) => {
    const { options, writes, wait } = makeRig();
    const bar = new ProgressBar({ ...options, disable: true });
    wait(10);
    bar.inc(2);
    bar.total = 5;
    bar.log("note");
    bar.fail("unseen");
    expect([bar.count, writes]).toEqual([2, ["note\n"]]);
  });

  test.each([
    [new Error("disk full"), "disk full"],
    [{ message: "no route" }, "no route"],
    [404, "404"],
    [null, "null"],
  ])("a bar fails with whatever was caught (%o)", (caught, shown) => {
    const { options, writes } = rig();
    new ProgressBar(options).fail(caught);
    expect(writes).toEqual([`0 0.0/s in 0:00 failed: ${shown}\n`]);
  });

  test("a bad value is refused, and changes nothing", () => {
    using bar = new ProgressBar({ ...rig().options, label: "a", total: 5, initial: 1 });
    expect(() => bar.set(-1)).toThrow(RangeError);
    expect(() => bar.set()).toThrow(TypeError);
    expect(() => (bar.total = "10")).toThrow("Expected total to be a finite number");
    expect(() => (bar.label = 1)).toThrow("Expected label to be a string");
    expect(() => new ProgressBar({ leave: "no" })).toThrow("Expected leave to be true or false");
    expect([bar.count, bar.total, bar.label]).toEqual([1, 5, "a"]);
  });
});

describe("elsewhere", () => {
  test("lines are plain, and come ever further apart, up to a minute", () => {
    const { options, writes, wait } = rig();
    const bar = new ProgressBar({ ...options, label: "\x1b[31mCopy\nall", total: 200 });
    for (let tick = 0; tick < 200; tick++) {
      wait(1);
      bar.inc();
    }
    bar.log("\x1b[32mok");
    bar.close();
    expect(writes).toEqual([
      "Copy all 2% 5/200 1.0/s ETA 3:15\n",
      "Copy all 7% 15/200 1.0/s ETA 3:05\n",
      "Copy all 17% 35/200 1.0/s ETA 2:45\n",
      "Copy all 37% 75/200 1.0/s ETA 2:05\n",
      "Copy all 67% 135/200 1.0/s ETA 1:05\n",
      "Copy all 97% 195/200 1.0/s ETA 0:05\n",
      "ok\n",
      "Copy all 100% 200/200 1.0/s in 3:20\n",
    ]);
  });

  test.each([
    ["CI", "true", true],
    ["CI", "false", false],
    ["TERM", "dumb", true],
    ["TERM", "xterm", false],
  ])("with %s=%s on a terminal, plain is %s", (name, value, isPlain) => {
    const { options, writes } = terminalRig();
    vi.stubEnv(name, value);
    new ProgressBar(options).close();
    expect(stripAnsi(writes.join("")) === writes.join("")).toBe(isPlain);
  });

  test("Deno is not made to ask for the environment", async () => {
    const { options, screen } = terminalRig();
    const read = vi.fn();
    vi.stubGlobal("Deno", { permissions: { querySync: () => ({ state: "prompt" }) } });
    vi.stubGlobal("process", { env: new Proxy({}, { get: read }) });
    new ProgressBar({ ...options, format: "drawn" });
    vi.unstubAllGlobals();
    expect([await screen(), read.mock.calls]).toEqual([["drawn"], []]);
  });

  test("the default stream is standard error", () => {
    const { options, writes } = rig();
    vi.stubGlobal("process", { stderr: options.stream });
    const bar = new ProgressBar({ format: "done" });
    vi.unstubAllGlobals();
    bar.close();
    expect(writes).toEqual(["done\n"]);
  });
});

test("bad input is refused at once", () => {
  const { options } = rig();
  expect(() => new ProgressBar(100)).toThrow("Expected options to be an object, got 100");
  expect(() => new ProgressBar({ label: 1 })).toThrow("Expected label to be a string, got 1");
  expect(() => new ProgressBar({ stream: null })).toThrow(
    "Expected stream to be an object with a write method",
  );
  expect(() => new ProgressBar({ format: "{label:d}" })).toThrow(FormatError);
  expect(() => new ProgressBar(options).inc(1, { label: 1 })).toThrow(RangeError);
  expect(() => new ProgressBar(options).log({})).toThrow("Expected text to be a string, got an object");
});
