import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { clearCache, forget, memoize, retry } from "../index.js";

afterEach(() => void vi.useRealTimers());

/** A memoized function whose result is the number of the run that made it. */
function counter(options?) {
  let runs = 0;
  return memoize(() => ++runs, options);
}

test("caches on all arguments, as Map compares them", () => {
  const run = counter();
  const calls = [[1, 2], [1, 2], ["1", 2], [1], [], [undefined], [NaN], [NaN], [0], [-0], [{}], [{}]];
  expect(calls.map((args) => run(...args))).toEqual([1, 1, 2, 3, 4, 5, 6, 6, 7, 7, 8, 9]);
});

test("keeps undefined, but not an error", () => {
  const target = vi.fn().mockImplementationOnce(() => JSON.parse("{"));
  const run = memoize((n) => target(n));
  expect(() => run(1)).toThrow(SyntaxError);
  expect([run(1), run(1), target.mock.calls.length]).toEqual([undefined, undefined, 2]);
});

test("key stands in for the arguments", () => {
  const run = counter({ key: (user) => user.id });
  expect([run({ id: 1 }), run({ id: 1 }, "more"), run({ id: 2 }), run(1)]).toEqual([1, 1, 2, 3]);
});

test("the fast path and the general one agree with a plain list in order of use", () => {
  const step = fc.oneof(
    { arbitrary: fc.array(fc.nat(2), { maxLength: 2 }), weight: 20 },
    fc.constant("clear"),
  );
  fc.assert(
    fc.property(fc.nat(6), fc.array(step, { maxLength: 80, size: "max" }), (maxSize, steps) => {
      const run = counter({ maxSize });
      let [held, runs] = [[], 0];
      for (const args of steps) {
        if (args === "clear") {
          clearCache(run);
          held = [];
          continue;
        }
        const entry = held.find(({ key }) => key === `${args}`) ?? { key: `${args}`, result: ++runs };
        held = [entry, ...held.filter((other) => other !== entry)].slice(0, maxSize);
        expect(run(...args)).toBe(entry.result);
      }
    }),
  );
});

test("a recursive function may evict while it runs", () => {
  const fib = memoize((n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)), { maxSize: 3 });
  expect(fib(70)).toBe(190_392_490_709_135);
});

test.each([
  [undefined, 100_002],
  [Infinity, 1],
])("with maxSize %s, the first of 100,001 results comes from run %d", (maxSize, expected) => {
  const run = counter({ maxSize });
  for (let n = 0; n <= 100_000; n++) run(n);
  expect(run(0)).toBe(expected);
});

test("a result goes stale after its ttl, used or not, with no timer", () => {
  vi.useFakeTimers();
  const run = counter({ ttl: { seconds: 1 } });
  const after = (milliseconds) => vi.advanceTimersByTime(milliseconds) && run("key");
  expect([after(0), after(999), after(1), after(999), vi.getTimerCount()]).toEqual([1, 1, 2, 2, 0]);
});

test("the ttl of a promise starts when it resolves", async () => {
  vi.useFakeTimers();
  const load = memoize(() => new Promise((resolve) => setTimeout(resolve, 5000)), { ttl: { seconds: 1 } });
  const first = load();
  const sharedAfter = async (milliseconds) =>
    (await vi.advanceTimersByTimeAsync(milliseconds)) && load() === first;
  expect([await sharedAfter(3000), await sharedAfter(2999), await sharedAfter(1)]).toEqual([
    true,
    true,
    false,
  ]);
});

test("a rejection is forgotten before any caller sees it", async () => {
  const target = vi.fn().mockRejectedValueOnce("no").mockResolvedValue("yes");
  const load = memoize((id) => target(id));
  expect(await Promise.all([load(1).catch(() => load(1)), load(1).catch(String)])).toEqual(["yes", "no"]);
  expect(target).toHaveBeenCalledTimes(2);
});

test("a late rejection leaves a newer result alone", async () => {
  const target = vi.fn().mockRejectedValueOnce("no").mockResolvedValue("yes");
  const load = memoize(() => target());
  const old = load();
  clearCache(load);
  const fresh = load();
  await expect(old).rejects.toBe("no");
  expect(load()).toBe(fresh);
});

test("each instance has its own cache, which clearCache finds under other decorators", () => {
  let runs = 0;
  class Store {
    @retry @memoize({ maxSize: 1 }) read(_key) {
      return ++runs;
    }
  }
  const [a, b] = [new Store(), Object.freeze(new Store())];
  const both = () => [a.read("key"), b.read("key")];
  expect([both(), both()]).toEqual([
    [1, 2],
    [1, 2],
  ]);
  clearCache(a.read, a);
  expect(both()).toEqual([3, 2]);
  clearCache(Store.prototype.read);
  expect(both()).toEqual([4, 5]);
});

test("keeps alive no instance, and no argument that was evicted or cleared", async () => {
  const [small, cleared] = [
    memoize(
      function () {
        return [this];
      },
      { maxSize: 1 },
    ),
    counter(),
  ];
  const use = (call) => {
    const object = {};
    call(object);
    return new WeakRef(object);
  };
  const refs = [use((self) => small.call(self)), use((key) => small(key, 1)), use((key) => cleared(key, 1))];
  small("newer");
  clearCache(cleared);
  await new Promise((resolve) => setTimeout(resolve));
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined, undefined]);
  // Using them here keeps the caches themselves from being collected.
  expect([small("newer"), cleared()]).toEqual([[undefined], 2]);
});

test("clearCache refuses a function without a cache, and an instance that is no object", () => {
  expect(() => clearCache(Math.abs)).toThrow('Cannot clear the cache of "abs": it is not memoized');
  expect(() => clearCache(counter(), "key")).toThrow("Expected the instance to be an object");
});

test("with any keys, instances and forgetting, the fast paths agree with a plain list for each instance", () => {
  const owners = [undefined, {}, {}];
  const key = fc.constantFrom(0, -0, 1, 9, 17, -1, 2 ** 31, 2 ** 32, 0.5, NaN, "1", undefined);
  const action = fc.constantFrom("call", "call", "call", "call", "loop", "forget", "clear");
  const steps = fc.array(fc.record({ action, key, owner: fc.constantFrom(...owners) }), {
    maxLength: 60,
    size: "max",
  });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), steps, (maxSize, steps) => {
      const run = counter({ maxSize });
      const models = new Map(owners.map((owner) => [owner, new Map()]));
      let runs = 0;
      for (const { action, key, owner } of steps) {
        const model = models.get(owner);
        const reached = owner ? [model] : [...models.values()];
        if (action === "forget") {
          forget(run, [key], owner);
          for (const each of reached) each.delete(key);
        } else if (action === "clear") {
          clearCache(run, owner);
          for (const each of reached) each.clear();
        } else {
          const result = model.get(key) ?? ++runs;
          model.delete(key);
          model.set(key, result);
          if (model.size > maxSize) model.delete(model.keys().next().value);
          const results = Array.from({ length: action === "loop" ? 70 : 1 }, () => run.call(owner, key));
          expect([...new Set(results)]).toEqual([result]);
        }
      }
    }),
  );
});

test("lets go of an instance that it was called on in a loop", async () => {
  const run = counter();
  const ref = new WeakRef({});
  for (let call = 0; call < 1000; call++) run.call(ref.deref(), 1);
  await new Promise((resolve) => setTimeout(resolve));
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  expect([ref.deref(), run(1)]).toEqual([undefined, 2]);
});

test("a promise that was forgotten does not start the ttl of a newer one", async () => {
  vi.useFakeTimers();
  const waits = [1000, 9000];
  const load = memoize(() => new Promise((resolve) => setTimeout(resolve, waits.shift())), {
    ttl: { seconds: 1 },
  });
  load();
  forget(load, []);
  const newer = load();
  await vi.advanceTimersByTimeAsync(5000);
  expect(load()).toBe(newer);
});

test("NaN goes stale like any other result", () => {
  const target = vi.fn(() => NaN);
  const run = memoize(() => target(), { ttl: { seconds: 0 } });
  expect([run(), run(), target.mock.calls.length]).toEqual([NaN, NaN, 2]);
});
