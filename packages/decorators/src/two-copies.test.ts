import { createRequire } from "node:module";
import { expect, test } from "vitest";
import * as first from "./index.js";
import { log } from "./ready-made/log.fixture.js";

const second = createRequire(import.meta.url)("../dist/cjs/index.cjs");

test("a GuardError is one to both, but not an instance of a subclass", () => {
  class Forbidden extends first.GuardError {}
  expect(second.GuardError).not.toBe(first.GuardError);
  expect(second.guard(() => {}, { when: () => false })).toThrow(first.GuardError);
  expect([
    new Forbidden() instanceof second.GuardError,
    new second.GuardError() instanceof Forbidden,
  ]).toEqual([true, false]);
});

test("each sees under the other's wrappers", async () => {
  let runs = 0;
  const load = async (_id) => ++runs;
  const fn = first.guard(second.memoize(load), { when: async () => true });
  expect([first.unwrap(fn), second.unwrap(fn), await fn(1)]).toEqual([load, load, 1]);
  first.forget(fn, [1]);
  expect(await fn(1)).toBe(2);
  first.clearCache(fn);
  expect(await fn(1)).toBe(3);
});

test("calls that one logs are indented under the other's", () => {
  const stream = log();
  first.logged(
    second.logged(() => 1, { label: "in", stream }),
    { label: "out", stream },
  )();
  expect(stream.text).toBe("out()\n  in()\n  in returned 1\nout returned 1\n");
});
