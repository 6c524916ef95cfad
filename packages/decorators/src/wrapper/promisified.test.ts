import { execFile } from "node:child_process";
import { exists } from "node:fs";
import { promisify } from "node:util";
import { expect, test, vi } from "vitest";
import {
  clearCache,
  compose,
  flexDecorator,
  GuardError,
  guard,
  logged,
  mapArgs,
  memoize,
  preserve,
  rateLimit,
  timed,
} from "../index.js";
import { log } from "../ready-made/log.fixture.js";

/** A function with a promisified form, which counts its runs. */
function withPromisified() {
  let runs = 0;
  return Object.assign(function legacy() {}, {
    [promisify.custom]: async (...args) => ({ args, run: ++runs }),
  });
}

const plain =
  (fn) =>
  (...args) =>
    fn(...args);
const deny = () => () => JSON.parse("{");

test("a guard holds for the promisified execFile", async () => {
  await expect(promisify(guard(execFile, { when: () => false }))(process.execPath, ["-v"])).rejects.toThrow(
    GuardError,
  );
});

test.each([
  ["a decorator", timed(execFile, { stream: log() })],
  ["memoize", memoize(execFile)],
  ["preserve", preserve(plain(execFile), execFile)],
])("under %s, the promisified execFile keeps its result and its child", async (_name, wrapped) => {
  const running = promisify(wrapped)(process.execPath, ["-v"]);
  expect(running.child.pid).toBeTypeOf("number");
  expect(await running).toEqual({ stdout: `${process.version}\n`, stderr: "" });
});

test("each decorator of a stack sees the call once", async () => {
  const stream = log();
  const fn = compose(logged({ stream }), plain, mapArgs({ map: ([n]) => [n + 1] }))(withPromisified());
  expect(await promisify(fn)(1)).toEqual({ args: [2], run: 1 });
  expect(stream.text).toMatch(/^legacy\(1\)\nlegacy returned .*\n$/);
});

test.each([
  ["a decorator of one's own", flexDecorator(deny)],
  ["a proxy", flexDecorator((fn) => new Proxy(fn, { apply: deny() }))],
  ["a wrapper that copies properties", flexDecorator((fn) => Object.assign(deny(), fn))],
  ["a plain part of compose", compose(deny)],
  ["a decorator that calls preserve", flexDecorator((fn) => preserve(deny(), fn))],
  ["one that preserves another wrapper", flexDecorator((fn) => preserve(deny(), memoize(fn)))],
  ["one that wraps what it preserved", compose((fn) => memoize(preserve(deny(), fn)))],
  ["a decorator under a hand-written wrapper", (fn) => preserve(plain(fn), flexDecorator(deny)(fn))],
])("there is no way past %s", async (_name, decorate) => {
  await expect(promisify(decorate(withPromisified()))()).rejects.toThrow(SyntaxError);
});

test("a decorator is not run a second time until the promisified form is called", () => {
  const decorate = vi.fn(plain);
  promisify(flexDecorator(decorate)(withPromisified()));
  expect(decorate).toHaveBeenCalledOnce();
});

test("a property that holds the target itself holds the wrapper", async () => {
  const target = promisify(withPromisified());
  target.default = target;
  const guarded = guard(target, { when: () => false });
  expect([guarded.default, promisify(guarded)]).toEqual([guarded, guarded]);
});

test("clearCache reaches the results of the promisified form", async () => {
  const fn = memoize(withPromisified());
  const run = async () => (await promisify(fn)()).run;
  expect([await run(), await run()]).toEqual([1, 1]);
  clearCache(fn);
  expect(await run()).toBe(2);
});

test("both forms count against one rate limit", async ({ onTestFinished }) => {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const target = Object.assign(async () => Date.now(), { [promisify.custom]: async () => Date.now() });
  const limited = rateLimit(target, { calls: 1, per: { seconds: 1 } });
  const times = Promise.all([limited(), promisify(limited)()]);
  await vi.runAllTimersAsync();
  expect(await times).toEqual([0, 1000]);
});

test.each([timed({ stream: log() }), (fn) => preserve(plain(fn), fn)])(
  "a wrapped setTimeout can be promisified %#",
  async (wrap) => {
    expect(await promisify(wrap(setTimeout))(1, "value")).toBe("value");
  },
);

test.each([execFile, exists])("the promisified $name goes through a hand-written wrapper", async (fn) => {
  await expect(promisify(preserve(deny(), fn))(process.execPath, ["-v"])).rejects.toThrow(SyntaxError);
});

test("under preserve, every promisified form keeps its result", async () => {
  const wrapped = (fn) => promisify(preserve(plain(fn), fn));
  const namesake = Object.defineProperty(withPromisified(), "name", { value: "exec" });
  expect(await wrapped(exists)(process.execPath)).toBe(true);
  expect(await wrapped(withPromisified())(1)).toEqual({ args: [1], run: 1 });
  expect(await wrapped(namesake)(1)).toEqual({ args: [1], run: 1 });
});
