import { getEventListeners } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { retry } from "../index.js";

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers().restoreAllMocks());

/** Retries a target that always rejects, and records the millisecond of each attempt. */
function start(options) {
  const times = [];
  const outcome = retry(() => Promise.reject(times.push(Date.now())), options)().catch((error) => error);
  return { times, outcome };
}

test("a sync target is tried three times, and the last error is thrown", () => {
  let calls = 0;
  const failing = (failures) =>
    retry(() => {
      if (++calls <= failures) throw new Error(`failure ${calls}`);
      return calls;
    });
  expect(failing(5)).toThrow("failure 3");
  expect(failing(5)()).toBe(6);
});

test.each([
  [{}, [0, 100, 300, 700]],
  [{ backoff: 1 }, [0, 100, 200, 300]],
  [{ jitter: true }, [0, 50, 150, 350]],
  [{ jitter: 0.5 }, [0, 75, 225, 525]],
])("with %o, attempts come at %j, and nothing waits after the last", async (options, expected) => {
  vi.spyOn(Math, "random").mockReturnValue(0.5);
  const { times, outcome } = start({ attempts: 4, delay: { milliseconds: 100 }, ...options });
  await vi.runAllTimersAsync();
  expect([times, await outcome, Date.now()]).toEqual([expected, 4, expected.at(-1)]);
});

test("an error that when refuses is thrown at once", async () => {
  expect(await start({ attempts: 9, when: async (error) => error < 2 }).outcome).toBe(2);
});

test("an abort ends the wait, and leaves no timer or listener", async () => {
  const controller = new AbortController();
  const { times, outcome } = start({ delay: { days: 100 }, signal: controller.signal });
  await vi.advanceTimersByTimeAsync(1000);
  controller.abort("stop");
  expect([await outcome, times, vi.getTimerCount()]).toEqual(["stop", [0], 0]);
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
});

test("no wait starts after an abort during an attempt", async () => {
  const controller = new AbortController();
  const { outcome } = start({ delay: { days: 1 }, signal: controller.signal });
  controller.abort("stop");
  expect(await outcome).toBe("stop");
});

test("no attempt starts once the signal has aborted", async () => {
  const ran = vi.fn();
  await expect(retry(async () => ran(), { signal: AbortSignal.abort("stop") })()).rejects.toBe("stop");
  expect(ran).not.toHaveBeenCalled();
});

test.each(["1", "{"])("a delay on a sync target is a TypeError, whatever it makes of %j", (text) => {
  expect(() => retry(JSON.parse, { delay: { seconds: 1 } })(text)).toThrow("a delay needs an async function");
});

test("maxDelay caps each wait, before jitter", async () => {
  vi.spyOn(Math, "random").mockReturnValue(0.5);
  const { times } = start({ attempts: 5, delay: { seconds: 1 }, maxDelay: { seconds: 3 }, jitter: true });
  await vi.runAllTimersAsync();
  expect(times).toEqual([0, 500, 1500, 3000, 4500]);
});

test("a wait may be longer than one timer can count", async () => {
  const { times } = start({ attempts: 2, delay: { days: 60 } });
  await vi.runAllTimersAsync();
  expect(times).toEqual([0, 60 * 86_400_000]);
});

test("onRetry gets each failure that is followed by another attempt, ahead of the wait", async () => {
  const seen = [];
  start({ delay: { seconds: 1 }, onRetry: (error, attempt) => seen.push([error, attempt, Date.now()]) });
  await vi.runAllTimersAsync();
  expect(seen).toEqual([
    [1, 1, 0],
    [2, 2, 1000],
  ]);
});

test("onRetry is not called for an error that when refuses, and its own rejection ends the call", async () => {
  const onRetry = vi.fn().mockRejectedValue("hook");
  expect(await start({ when: () => false, onRetry }).outcome).toBe(1);
  expect(await start({ onRetry }).outcome).toBe("hook");
});

test("signal may be picked from each call's arguments", async () => {
  const load = retry(async (_options) => "loaded", { signal: (options) => options.signal });
  await expect(load({ signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
  await expect(Promise.all([load({}), load({ signal: null })])).resolves.toEqual(["loaded", "loaded"]);
  await expect(load({ signal: 1 })).rejects.toThrow("Expected the result of signal to be an AbortSignal");
});

test("many calls share one listener on a signal, and all hear it", async () => {
  const controller = new AbortController();
  const calls = Array.from({ length: 50 }, () => start({ delay: { days: 1 }, signal: controller.signal }));
  await vi.advanceTimersByTimeAsync(1);
  expect(getEventListeners(controller.signal, "abort")).toHaveLength(1);
  controller.abort("stop");
  expect(await Promise.all(calls.map(({ outcome }) => outcome))).toEqual(Array(50).fill("stop"));
  expect([getEventListeners(controller.signal, "abort"), vi.getTimerCount()]).toEqual([[], 0]);
});
