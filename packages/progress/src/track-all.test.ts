import { setImmediate } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { rig, terminalRig } from "./rig.fixture.js";
import { trackAll } from "./track-all.js";

const format = "{count}/{total}";

function pending() {
  const handle = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}

test("the bar moves as each settles, and the results keep their order", async () => {
  const { options, screen, wait } = terminalRig();
  const [slow, quick] = [pending(), pending()];
  const results = trackAll(new Set([slow.promise, quick.promise]).values(), { ...options, format });
  wait(1);
  quick.resolve("quick");
  await setImmediate();
  expect(await screen()).toEqual(["1/2"]);
  slow.resolve("slow");
  expect([await results, await screen()]).toEqual([["slow", "quick"], ["2/2"]]);
});

test("the first rejection fails the bar at once, and later ones are handled", async () => {
  const { options, writes } = rig();
  const late = pending();
  const error = new Error("refused");
  await expect(trackAll([1, Promise.reject(error), late.promise], { ...options, format })).rejects.toBe(
    error,
  );
  late.reject(new Error("late"));
  await setImmediate();
  expect(writes).toEqual(["2/3 failed: refused\n"]);
});

test("a thenable is started once", async () => {
  const then = vi.fn((resolve) => resolve(7));
  expect([await trackAll([{ then }], rig().options), then.mock.calls.length]).toEqual([[7], 1]);
});

test("no promises give no results", async () => {
  const { options, writes } = rig();
  expect([await trackAll([], { ...options, format }), writes]).toEqual([[], ["0/0\n"]]);
});

test("bad input rejects, as it does for Promise.all", async () => {
  await expect(trackAll(Promise.resolve([]))).rejects.toThrow("Expected promises to be an iterable");
  await expect(trackAll([], "label")).rejects.toThrow(TypeError);
});
