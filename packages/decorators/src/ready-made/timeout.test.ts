import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { timeout } from "../index.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const limited = timeout({ after: { seconds: 1 } });
const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

test("a late call rejects with a TimeoutError, and the target's later rejection is no crash", async () => {
  const outcome = limited(function load() {
    return wait(2000).then(() => Promise.reject("late"));
  })().catch((error) => error);
  await vi.runAllTimersAsync();
  expect(await outcome).toBeInstanceOf(DOMException);
  expect(await outcome).toMatchObject({ name: "TimeoutError", message: "load did not finish in 1 s" });
});

test("a call that settles in time is passed on, and leaves no timer", async () => {
  const owner = {
    size: 1,
    grow: limited(async function (by) {
      return this.size + by;
    }),
  };
  await expect(owner.grow(2)).resolves.toBe(3);
  await expect(limited(() => Promise.reject("no"))()).rejects.toBe("no");
  expect(limited(() => JSON.parse("{"))).toThrow(SyntaxError);
  expect(vi.getTimerCount()).toBe(0);
});

test("a limit may be longer than one timer can count", async () => {
  const failed = vi.fn();
  timeout(() => new Promise(() => {}), { after: { days: 60 } })().catch(failed);
  await vi.advanceTimersByTimeAsync(59 * 86_400_000);
  expect(failed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(86_400_000);
  expect(failed).toHaveBeenCalledOnce();
});

test("a sync target is a TypeError, as soon as it shows", () => {
  expect(limited(() => 1)).toThrow("expected an async function");
  expect(() => limited(function* () {})).toThrow("expected an async function");
  expect(vi.getTimerCount()).toBe(0);
});

test("an async generator has that long for all its items, and is then closed", async () => {
  const events = [];
  const ticks = limited(async function* () {
    try {
      for (;;) yield await wait(400).then(() => "tick");
    } finally {
      events.push("closed");
    }
  })();
  const reading = (async () => {
    for await (const tick of ticks) events.push(tick);
  })().catch((error) => events.push(error.name));
  await Promise.all([reading, vi.runAllTimersAsync()]);
  expect(events).toEqual(["tick", "tick", "TimeoutError", "closed"]);
  expect(await ticks.next()).toEqual({ value: undefined, done: true });
});

test("a generator that is not being read has no timer, and still runs out of time", async () => {
  const items = limited(async function* () {
    yield* [1, 2];
  })();
  await items.next();
  expect(vi.getTimerCount()).toBe(0);
  vi.advanceTimersByTime(1001);
  await expect(items.next()).rejects.toMatchObject({ name: "TimeoutError" });
});
