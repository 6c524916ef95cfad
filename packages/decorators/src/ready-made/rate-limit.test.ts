import { AsyncLocalStorage } from "node:async_hooks";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { compose, rateLimit } from "../index.js";

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

const perSecond = (calls) => rateLimit({ calls, per: { seconds: 1 } });

async function settled(calls) {
  const [results] = await Promise.all([Promise.all(calls), vi.runAllTimersAsync()]);
  return results;
}

test("each call starts in order, as soon as no window would have too many", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 4 }),
      fc.array(fc.nat(700), { maxLength: 12 }),
      async (calls, gaps) => {
        const startTime = perSecond(calls)(async () => Date.now());
        const [pending, expected] = [[], []];
        for (const gap of gaps) {
          await vi.advanceTimersByTimeAsync(gap);
          expected.push(Math.max(Date.now(), (expected.at(-calls) ?? -Infinity) + 1000));
          pending.push(startTime());
        }
        expect(await settled(pending)).toEqual(expected);
      },
    ),
    { numRuns: 30 },
  );
});

test("a call that fails counts, and holds up no other", async () => {
  const run = perSecond(1)((fails) => (fails ? JSON.parse("{") : Promise.resolve(Date.now())));
  const calls = [run(false), run(true).catch((error) => error.name), run(false)];
  expect(await settled(calls)).toEqual([0, "SyntaxError", 2000]);
});

test("there is a timer only while a call waits", async () => {
  await perSecond(1)(async () => {})();
  expect(vi.getTimerCount()).toBe(0);
});

test("a method has one limit for all instances, and limits can be stacked", async () => {
  class Client {
    @compose(perSecond(1), rateLimit({ calls: 2, per: { minutes: 1 } })) async send() {
      return Date.now();
    }
  }
  expect(await settled([1, 2, 3].map(() => new Client().send()))).toEqual([0, 1000, 60_000]);
});

test("a call that has waited runs in its caller's async context", async () => {
  const user = new AsyncLocalStorage();
  const whoami = perSecond(1)(async () => user.getStore());
  expect(await settled(["a", "b", "c"].map((name) => user.run(name, whoami)))).toEqual(["a", "b", "c"]);
  user.disable();
});

test("an async generator takes its turn when it is first read", async () => {
  const times = perSecond(1)(async function* () {
    yield Date.now();
  });
  const unread = [times(), times()];
  vi.advanceTimersByTime(5000);
  expect(await settled(unread.map(async (items) => (await items.next()).value))).toEqual([5000, 6000]);
});

test("a sync target is a TypeError, as soon as it shows", () => {
  expect(perSecond(1)(() => 1)).toThrow("expected an async function");
  expect(() => perSecond(1)(function* () {})).toThrow("expected an async function");
});
