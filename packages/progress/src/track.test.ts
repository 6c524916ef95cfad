import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { expect, test, vi } from "vitest";
import { rig } from "./rig.fixture.js";
import { track } from "./track.js";

const format = "{count}/{total}";

function* letters(events = []) {
  try {
    yield* "abc";
  } finally {
    events.push("source closed");
  }
}

async function* slowLetters(events) {
  yield* letters(events);
}

test.each([
  ["an array", [1, 2], "2/2\n"],
  ["an empty array", [], "0/0\n"],
  ["a Map", new Map([[1, 2]]), "1/1\n"],
  ["a string, by code points", "a😀", "2/2\n"],
  ["nothing else", { size: () => 9, [Symbol.iterator]: letters }, "3/--\n"],
])("the total comes from %s", (_, iterable, line) => {
  const { options, writes } = rig();
  expect([...track(iterable, { ...options, format })]).toEqual([...iterable]);
  expect(writes).toEqual([line]);
});

test("a total that is given wins", () => {
  const { options, writes } = rig();
  Array.from(track([1], { ...options, format, total: 5 }));
  expect(writes).toEqual(["1/5\n"]);
});

test.each([letters, slowLetters])(
  "the end, a break and an error each close the bar over %o",
  async (source) => {
    const { options, writes } = rig();
    const tracked = () => track(source(writes), { ...options, format });
    let seen = "";
    for await (const letter of tracked()) seen += letter;
    for await (const letter of tracked()) if (letter === "b") break;
    await expect(async () => {
      for await (const letter of tracked()) throw new Error(letter);
    }).rejects.toThrow("a");
    expect(seen).toBe("abc");
    expect(writes).toEqual(["source closed", "3/--\n", "source closed", "1/--\n", "source closed", "0/--\n"]);
  },
);

test("an error from the source fails the bar and is passed on", async () => {
  const { options, writes } = rig();
  async function* failing() {
    yield 1;
    throw new Error("lost connection");
  }
  const items = track(failing(), { ...options, format });
  await items.next();
  await expect(items.next()).rejects.toThrow("lost connection");
  expect(writes).toEqual(["1/-- failed: lost connection\n"]);
});

test("the source's error is the one that is thrown, even if the format throws too", () => {
  using warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const source = { [Symbol.iterator]: () => ({ next: () => JSON.parse("{") }) };
  expect(() => [...track(source, { ...rig().options, format: () => 5 })]).toThrow(SyntaxError);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("the result of format")]]);
});

test("with the unit B it counts the bytes of each chunk, as a step of a pipeline", async () => {
  const { options, writes } = rig();
  const chunks = [Buffer.alloc(5), "é😀", new Uint16Array(2), new ArrayBuffer(3), new Blob(["ab"]), ""];
  const passed = await pipeline(
    Readable.from(chunks),
    (source) => track(source, { ...options, format, unit: "B", total: 20 }),
    (source) => Readable.from(source).toArray(),
  );
  expect([passed, writes]).toEqual([chunks, ["20/20\n"]]);
});

test("a total of null stays unknown", () => {
  const { options, writes } = rig();
  Array.from(track([1], { ...options, format, total: null }));
  expect(writes).toEqual(["1/--\n"]);
});

test("a source that is both sync and async is read as the loop asks", async () => {
  const { options, writes } = rig();
  const both = { [Symbol.iterator]: () => [1].values(), [Symbol.asyncIterator]: slowLetters };
  const seen = [...track(both, { ...options, format })];
  for await (const letter of track(both, { ...options, format })) seen.push(letter);
  expect(seen).toEqual([1, "a", "b", "c"]);
  expect(writes).toEqual(["1/--\n", "3/--\n"]);
});

test("bad input throws before the loop starts", () => {
  expect(() => track(5)).toThrow("Expected iterable to be a sync or async iterable, got 5");
  expect(() => track({ [Symbol.iterator]: undefined })).toThrow(TypeError);
  expect(() => track(null)).toThrow(TypeError);
  expect(() => track([], "label")).toThrow(TypeError);
  expect(() => track([], { total: -1 })).toThrow(RangeError);
});
