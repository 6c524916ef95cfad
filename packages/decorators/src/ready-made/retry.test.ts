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
