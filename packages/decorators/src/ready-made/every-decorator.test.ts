// What every ready-made decorator for calls promises.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as exported from "../index.js";
import { log } from "../ready-made/log.fixture.js";

const fmt = { ...exported };

describe.each([
  ["around", { before() {}, after() {}, error() {} }],
  ["logged", { stream: log() }],
  ["timed", { stream: log() }],
  ["memoize", undefined],
  ["once", undefined],
  ["repeat", 2],
  ["retry", undefined],
  ["catchErrors", { when: () => false }],
  ["guard", { when: () => true }],
  ["mapArgs", { map: (args) => args }],
  ["mapResult", { map: (result) => result }],
  ["deprecated", { stream: log() }],
])("%s", (name, options) => {
  const deco = fmt[name](options);
  const failure = new Error("failed");

  test("passes this and the arguments on, and stays sync", () => {
    class Box {
      size = 1;
      @deco grow(a, b) {
        return this.size + a + b;
      }
      @deco get double() {
        return this.size * 2;
      }
    }
    const [small, large] = [new Box(), Object.assign(new Box(), { size: 10 })];
    expect([small.grow(2, 3), large.grow(2, 3), small.double, large.double]).toEqual([6, 15, 2, 20]);
  });

  test("stands for its target", () => {
    const target = Object.assign(function named(_a, _b) {}, { extra: 1 });
    const fn = fmt[name](target, options);
    expect([fn.name, fn.length, fn.extra, fmt.unwrap(fn)]).toEqual(["named", 2, 1, target]);
  });

  test("resolves as its target does, declared async or not", async () => {
    await expect(deco(async (n) => n)(1)).resolves.toBe(1);
    await expect(deco((n) => Promise.resolve(n))(1)).resolves.toBe(1);
  });

  test("starts an async target before the caller goes on", async () => {
    let started = false;
    const pending = deco(async () => (started = true))();
    expect(started).toBe(true);
    await pending;
  });

  test("lets an error and a rejection through", async () => {
    expect(
      deco(() => {
        throw failure;
      }),
    ).toThrow(failure);
    await expect(deco(async () => Promise.reject(failure))()).rejects.toBe(failure);
    await expect(deco(() => Promise.reject(failure))()).rejects.toBe(failure);
  });

  test.each([[true], [null], [[]]])("refuses %j for options", (bad) => {
    expect(() => fmt[name](Math.abs, bad)).toThrow(/^Expected options/);
  });
});

test.each([
  ["around", { after: 1 }, TypeError],
  ["logged", { label: 1 }, TypeError],
  ["logged", { stream: {} }, TypeError],
  ["timed", { report: 1 }, TypeError],
  ["timed", { clock: 1 }, TypeError],
  ["memoize", { maxSize: "1" }, TypeError],
  ["memoize", { maxSize: -1 }, RangeError],
  ["memoize", { maxSize: 1.5 }, RangeError],
  ["memoize", { maxSize: NaN }, RangeError],
  ["memoize", { ttl: 1000 }, TypeError],
  ["memoize", { ttl: { seconds: -1 } }, RangeError],
  ["memoize", { key: "id" }, TypeError],
  ["repeat", { times: 0 }, RangeError],
  ["repeat", { times: 100_001 }, RangeError],
  ["retry", { attempts: 0 }, RangeError],
  ["retry", { delay: 100 }, TypeError],
  ["retry", { backoff: Infinity }, RangeError],
  ["retry", { jitter: 2 }, RangeError],
  ["retry", { when: true }, TypeError],
  ["retry", { signal: {} }, TypeError],
  ["retry", { maxDelay: 100 }, TypeError],
  ["retry", { onRetry: true }, TypeError],
  ["timeout", { after: 100 }, TypeError],
  ["timeout", { after: undefined }, TypeError],
  ["timeout", { after: { seconds: -1 } }, RangeError],
  ["rateLimit", { calls: 0 }, RangeError],
  ["rateLimit", { calls: undefined }, TypeError],
  ["catchErrors", { fallback: 0 }, TypeError],
  ["guard", { when: undefined }, TypeError],
  ["mapArgs", { map: undefined }, TypeError],
  ["mapResult", { map: undefined }, TypeError],
  ["deprecated", { message: 1 }, TypeError],
])("%s refuses %o when it decorates, and names the option", (name, options, Class) => {
  const decorate = () => fmt[name](Math.abs, options);
  expect(decorate).toThrow(Class);
  expect(decorate).toThrow(`Expected ${Object.keys(options)} to be`);
});

test.each([
  ["retry", { retries: 5 }, "attempts"],
  ["retry", { maxdelay: { seconds: 1 } }, "maxDelay"],
  ["memoize", { maxAge: 5 }, "ttl"],
  ["memoize", { max: 5 }, "maxSize"],
  ["around", { befor() {} }, "before"],
  ["catchErrors", { onerror() {} }, "onError"],
  ["guard", { otherwize() {}, when() {} }, "otherwise"],
  ["logged", { lable: "a" }, "label"],
  ["timed", { reports() {} }, "report"],
  ["deprecated", { reason: "old" }, "message"],
])("%s warns once of %o, and names its own setting", (name, options, ours) => {
  const warn = vi.spyOn(console, "warn").mockReturnValue();
  onTestFinished(() => warn.mockRestore());
  // Another test project in this process may have had the warning.
  globalThis[Symbol.for("@fmt/warnings")]?.clear();
  fmt[name](Math.abs, { ...options, unrelated: 1 });
  fmt[name](Math.abs, options);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`"${ours}"`)]]);
});
