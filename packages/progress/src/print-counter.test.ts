import { FormatError, format } from "@fmt/core";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { PrintCounter } from "./print-counter.js";
import { rig } from "./rig.fixture.js";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** The final line after `count` more in `seconds`. */
function finalLine(settings, count = 0, seconds = 0) {
  const { options, writes, wait } = rig();
  const counter = new PrintCounter({ ...options, ...settings });
  wait(seconds);
  counter.inc(count);
  counter.close();
  return writes.at(-1).slice(0, -1);
}

describe("when lines come", () => {
  test("by default every 10,000 and every 30 seconds", () => {
    const { options, writes, wait } = rig();
    const counter = new PrintCounter(options);
    counter.inc(9999);
    wait(2);
    counter.inc();
    wait(29);
    counter.inc();
    wait(1);
    counter.inc();
    counter.close();
    expect(writes).toEqual([
      "Count: 10.0k after 2.0 seconds\n",
      "Count: 10.0k after 32.0 seconds\n",
      "Final: 10002 after 32.0 seconds\n",
    ]);
  });

  test("growth is measured from the last line, and at first from the initial count", () => {
    const { options, writes } = rig();
    const counter = new PrintCounter({ ...options, initial: 95, printEveryN: 10, format: "{count}" });
    for (const count of [9, 26, 9, 1]) counter.inc(count);
    expect(writes).toEqual(["130\n", "140\n"]);
  });

  test("set prints as inc does, and growth is measured from where it went back to", () => {
    const { options, writes } = rig();
    const counter = new PrintCounter({ ...options, printEveryN: 10, format: "{count}" });
    for (const count of [9, 50, 5, 14, 15]) counter.set(count);
    expect(writes).toEqual(["50\n", "15\n"]);
  });

  test("a slow phase after a fast one reports on time", () => {
    const { options, writes, wait } = rig();
    const counter = new PrintCounter({ ...options, printEveryN: null, format: "{count}" });
    for (let tick = 0; tick < 100_000; tick++) counter.inc();
    wait(30);
    counter.inc();
    expect(writes).toEqual(["100001\n"]);
  });

  test("null turns each trigger off", () => {
    const { options, writes, wait } = rig();
    const counter = new PrintCounter({ ...options, printEveryN: null, printEveryTime: null });
    wait(1e9);
    counter.inc(1e9);
    expect(writes).toEqual([]);
  });

  test("the final line comes once, and nothing after it", () => {
    const { options, writes } = rig();
    const counter = new PrintCounter({ ...options, format: "{count}", finalFormat: null });
    counter.close();
    counter.inc(50_000);
    counter.close();
    expect([writes, counter.count]).toEqual([["0\n"], 50_000]);
  });

  test("using closes it when the block throws", () => {
    const { options, writes } = rig();
    expect(() => {
      using counter = new PrintCounter(options);
      counter.inc(3);
      throw new Error("job failed");
    }).toThrow("job failed");
    expect(writes).toEqual(["Final: 3 after 0sec\n"]);
  });
});

describe("fields", () => {
  const finalFormat = "{count}/{total} {fraction:.0%} {rate} {eta}";

  test.each([
    ["partway", { total: 100 }, 20, 4, "20/100 20% 5 16"],
    ["resumed", { total: 100, initial: 60 }, 20, 4, "80/100 80% 5 4"],
    ["with no total", {}, 20, 4, "20/-- -- 5 --"],
    ["before any work", { total: 100 }, 0, 4, "0/100 0% 0 --"],
    ["before any time", { total: 100 }, 20, 0, "20/100 20% 0 --"],
    ["with a total of 0", { total: 0 }, 0, 0, "0/0 100% 0 0"],
    ["past the total", { total: 10 }, 20, 4, "20/10 100% 5 0"],
  ])("%s", (_, settings, count, seconds, line) => {
    expect(finalLine({ ...settings, finalFormat }, count, seconds)).toBe(line);
  });

  test.each([
    ["{total:6,d}", "    --"],
    ["{total:06d}", "    --"],
    ["{total:*=+6iec}", "****--"],
    ["{fraction:^6.1%}", "  --  "],
    ["{fraction:.0f}", "--"],
    ["{eta:6td}", "--    "],
    ["{eta:>6rd}", "    --"],
    ["{eta!s:>3}", " --"],
    ["{eta:6dur}", "--    "],
    ["{total:6.1bytes}", "    --"],
  ])("an unknown %s is padded as its figure would be", (finalFormat, line) => {
    expect(finalLine({ finalFormat })).toBe(line);
  });

  test("the types for people work on the fields", () => {
    const finalFormat = "{count:bytes} {total:ibytes} {rate:compact} {eta:dur}|{time:6dur}|";
    expect(finalLine({ total: 2 ** 20, finalFormat }, 2 ** 19, 90)).toBe("524 kB 1 MiB 5.8K 1m 30s|1m 30s|");
  });

  test("a named counter that holds an instant can be shown as how long ago it was", () => {
    vi.useFakeTimers({ now: 7_300_000 });
    const { options, writes } = rig();
    const counter = new PrintCounter({ ...options, finalFormat: "{seen:ago}" });
    counter.inc(1, { seen: 100 });
    counter.close();
    expect(writes).toEqual(["2 hours ago\n"]);
  });

  test("no field is ever nan, inf or negative", () => {
    const amount = fc.double({ min: 0, max: 1e300, noNaN: true });
    fc.assert(
      fc.property(
        fc.option(amount, { nil: undefined }),
        amount,
        amount,
        amount,
        (total, initial, count, seconds) => {
          const line = finalLine({ total, initial, finalFormat: `${finalFormat} {time}` }, count, seconds);
          expect(line).not.toMatch(/nan|inf|undefined|(^| )-\d/i);
        },
      ),
    );
  });

  test("a function gets undefined for what is unknown, and 0 for a counter not yet raised", () => {
    const finalFormat = (fields) => `${fields.eta} ${fields.files} ${format("{files} {count}", fields)}`;
    expect(finalLine({ finalFormat }, 7)).toBe("undefined 0 0 7");
  });

  test("named counters add up, and trigger no line", () => {
    const { options, writes } = rig();
    const counter = new PrintCounter({
      ...options,
      printEveryN: 5,
      finalFormat: "{files} {size} {toString}",
    });
    counter.inc(0, { files: 100, size: 1 });
    counter.inc(1, { files: -1 });
    counter.close();
    expect(writes).toEqual(["99 1 0\n"]);
  });

  test.each([
    ["a Date", new Date(1_700_000_000_000)],
    ["seconds", 1_700_000_000],
    ["a Temporal instant", { epochMilliseconds: 1_700_000_000_000 }],
  ])("start may be %s, and a later change of the wall clock does not matter", (_, start) => {
    vi.useFakeTimers({ now: 1_700_000_090_000 });
    const { options, writes, wait } = rig();
    const counter = new PrintCounter({ ...options, start, finalFormat: "{time} {rate}" });
    vi.setSystemTime(0);
    wait(10);
    counter.inc(200);
    counter.close();
    expect(writes).toEqual(["100 2\n"]);
  });

  test("the time spent on an initial count does not slow the rate", () => {
    vi.useFakeTimers({ now: 90_000 });
    expect(finalLine({ start: 0, initial: 5000, finalFormat: "{time} {rate}" }, 200, 10)).toBe("100 20");
  });
});

describe("bad input", () => {
  test.each(["{count", "{eta:q}", "{files:s}", "{rate:d}", "{time:z}", "{}", "{count.x}"])(
    "the template %s throws from the constructor",
    (template) => {
      expect(() => new PrintCounter({ format: template })).toThrow(FormatError);
      expect(() => new PrintCounter({ finalFormat: template })).toThrow(FormatError);
    },
  );

  test.each([
    [1000, TypeError, "options to be an object"],
    [{ printEveryN: 0 }, RangeError, "printEveryN to be a number above 0"],
    [{ printEveryN: "5" }, TypeError, "printEveryN"],
    [{ printEveryTime: 500 }, TypeError, "{ seconds: 5 }"],
    [{ format: null }, TypeError, "format to be a template or a function"],
    [{ total: -1 }, RangeError, "total"],
    [{ total: "100" }, TypeError, "total"],
    [{ initial: Number.NaN }, RangeError, "initial"],
    [{ start: 1.7e12 }, RangeError, "looks like milliseconds"],
    [{ start: new Date(Number.NaN) }, RangeError, "Invalid Date"],
    [{ start: "today" }, TypeError, "start"],
    [{ stream: console }, TypeError, "write method"],
    [{ clock: 5 }, TypeError, "clock to be a function"],
    [{ clock: () => new Date() }, TypeError, "the result of clock"],
  ])("%j is refused", (options, kind, words) => {
    expect(() => new PrintCounter(options)).toThrow(kind);
    expect(() => new PrintCounter(options)).toThrow(words);
  });

  test.each([
    [["1"], TypeError],
    [[{ files: 1 }], TypeError],
    [[-1], RangeError],
    [[Number.NaN], RangeError],
    [[Infinity], RangeError],
    [[1, new Map([["files", 1]])], TypeError],
    [[1, { files: 1, eta: 1 }], RangeError],
    [[1, { files: 1, bytes: undefined }], TypeError],
  ])("inc(...%j) throws and adds nothing", (args, kind) => {
    const { options, writes } = rig();
    const counter = new PrintCounter({ ...options, finalFormat: "{count} {files}" });
    expect(() => counter.inc(...args)).toThrow(kind);
    counter.close();
    expect(writes).toEqual(["0 0\n"]);
  });

  test("a function must return a string", () => {
    expect(() => finalLine({ finalFormat() {} })).toThrow("the result of finalFormat to be a string");
  });
});

describe("defaults", () => {
  /** Runs a counter for 2.5 seconds with only these globals, whose clock `wait` moves on. */
  function runWith(globals, wait) {
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
    const counter = new PrintCounter();
    vi.unstubAllGlobals();
    wait();
    counter.close();
  }

  test("with a process, lines go to standard output", () => {
    const { options, writes } = rig();
    let time = [7, 9e8];
    runWith({ process: { stdout: options.stream, hrtime: () => time } }, () => (time = [10, 4e8]));
    expect(writes).toEqual(["Final: 0 after 2.5 seconds\n"]);
  });

  test("without one, they go to the console", () => {
    const log = vi.fn();
    let now = 100;
    runWith({ process: undefined, console: { log }, performance: { now: () => now } }, () => (now = 2600));
    expect(log.mock.calls).toEqual([["Final: 0 after 2.5 seconds"]]);
  });
});

test("once the pipe has closed, no more lines are formatted", () => {
  const counts = [];
  const stream = {
    write() {
      throw Object.assign(new Error("Broken pipe"), { code: "EPIPE" });
    },
  };
  const counter = new PrintCounter({
    printEveryN: 1,
    stream,
    format: ({ count }) => String(counts.push(count)),
  });
  for (let index = 0; index < 3; index++) counter.inc();
  expect([counts, counter.count]).toEqual([[1], 3]);
});
