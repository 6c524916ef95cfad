import fc from "fast-check";
import { expect, test } from "vitest";
import { createHandle } from "../handle/create-handle.js";
import { OpenOptions } from "../options/open-options.js";
import { fileOf, utf8, withCode } from "../store/files.fixture.js";
import { StreamCursor } from "./stream-cursor.js";

/** A handle on a stream that gives `chunks` in turn, where an empty one is an end. To wait for more is a failure. */
function streamOf(chunks, mode = "r", options = {}) {
  const [waiting, sent] = [chunks.map((chunk) => Buffer.from(chunk)), []];
  const stream = {
    receive(target) {
      if (waiting.length === 0) throw new Error("It would wait for ever");
      const size = waiting[0].copy(target);
      waiting[0] = waiting[0].subarray(size);
      if (waiting[0].length === 0) waiting.shift();
      return size;
    },
    send: (bytes) => sent.push(bytes[0]) && 1,
  };
  const parsed = OpenOptions.parse(mode, options);
  return { handle: createHandle(new StreamCursor(stream, parsed), parsed), waiting, sent };
}

const ENDS = Array(20).fill("");
const piece = fc.oneof(
  fc.constantFrom("a", "é", "日", "😀", "\r", "\n", "\r\n", "\ufeff").map(utf8),
  fc.constantFrom([0xff, 0xfe], [0, 0xd8], [0x0a, 0], [0xe2, 0x82], [0x81, 0x30], [0xf0]),
);
const step = fc.tuple(fc.constantFrom("read", "readLine"), fc.integer({ min: -1, max: 6 }));
const textOptions = fc.record({
  encoding: fc.constantFrom("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32-le", "gb18030", "sjis"),
  errors: fc.constantFrom("strict", "replace", "ignore"),
  newline: fc.constantFrom(null, "", "\n", "\r", "\r\n"),
  buffering: fc.constantFrom(2, 5, -1),
});
const opening = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant("r"), textOptions) },
  { weight: 1, arbitrary: fc.tuple(fc.constant("rb"), fc.record({ buffering: fc.constantFrom(0, 3, -1) })) },
);

test("a stream reads as a store does, however its bytes arrive", () => {
  fc.assert(
    fc.property(
      fc.array(piece),
      fc.integer({ min: 1, max: 6 }),
      opening,
      fc.array(step),
      (pieces, size, how, steps) => {
        const file = fileOf(...pieces);
        const chunks = [];
        for (let start = 0; start < file.size(); start += size)
          chunks.push(file.bytes.subarray(start, start + size));
        const resultsOf = (handle) =>
          [...steps, ["read", -1]].map(([method, count]) => {
            try {
              return handle[method](count);
            } catch (error) {
              return [error.code, /offset \d+/.exec(error.message)?.[0]];
            }
          });
        expect(resultsOf(streamOf([...chunks, ...ENDS], ...how).handle)).toEqual(
          resultsOf(file.open(...how)),
        );
      },
    ),
    { numRuns: 1500 },
  );
});

test.each([
  [["\n"], {}, "\n"],
  [["y\n"], {}, "y\n"],
  [[[0xc3], [0xa9, 0x0a]], {}, "é\n"],
  [["a\r", "\n"], {}, "a\n"],
  [["ok\r"], { newline: "\r" }, "ok\r"],
  [[[0xff], [0xfe, 0x61], [0, 0x0a, 0]], {}, "a\n"],
  [[[0xef, 0xbb], [0xbf], "a\n"], {}, "a\n"],
])("the line in %j comes without waiting for more", (chunks, options, line) => {
  expect(streamOf(chunks, "r", options).handle.readLine()).toBe(line);
});

test("a terminal has to give its end only once, and may go on after it", () => {
  const { handle } = streamOf(["a", "", "", "b\n"]);
  expect([handle.read(), handle.readLine(), handle.readLine()]).toEqual(["a", "", "b\n"]);
});

test("with no buffer, what follows a line is left for the next reader", () => {
  const { handle, waiting } = streamOf(["a\nrest"], "rb", { buffering: 0 });
  expect([handle.readLine(), String(waiting)]).toEqual([utf8("a\n"), "rest"]);
});

test("reading and writing do not disturb each other, and a question is sent before its answer is awaited", () => {
  const { handle, sent } = streamOf(["one\ntwo\n", "three\n"], "r+");
  handle.write("1");
  expect([handle.readLine(), sent]).toEqual(["one\n", [0x31]]);
  handle.write("2");
  expect([handle.readLine(), handle.readLine(), sent]).toEqual(["two\n", "three\n", [0x31, 0x32]]);
});

test("a byte-order mark is written once", () => {
  const { handle, sent } = streamOf([], "w", { encoding: "utf-16", buffering: 1 });
  handle.writeLines(["\n", "a"]);
  handle.close();
  expect(sent).toEqual([0xff, 0xfe, 0x0a, 0, 0x61, 0]);
});

test.each([
  ["r", "ab"],
  ["rb", utf8("ab")],
])("in mode %s, a ReadableStream gives what has arrived", async (mode, value) => {
  const reader = streamOf(["ab", "cdef"], mode).handle.toReadableStream().getReader();
  const { value: first } = await reader.read();
  expect(first.length).toBeGreaterThan(0);
  expect(first).toEqual(value.slice(0, first.length));
});

test.each([["tell"], ["seek", 0], ["truncate", 0]])("%s is refused, with the reason", (method, ...args) => {
  const act = () => streamOf([], "r+").handle[method](...args);
  expect(act).toThrow(withCode("ESPIPE"));
  expect(act).toThrow("has no position");
});
