import { expect, test, vi } from "vitest";
import { around } from "../index.js";

test("hooks get this and the arguments, and cannot change the result", () => {
  const [before, after, error] = [vi.fn(), vi.fn(() => "other"), vi.fn()];
  const owner = { max: around(Math.max, { before, after, error }) };
  expect(owner.max(1, 2)).toBe(2);
  expect([before.mock.calls, after.mock.calls, error.mock.calls]).toEqual([[[1, 2]], [[2, 1, 2]], []]);
  expect([...before.mock.contexts, ...after.mock.contexts]).toEqual([owner, owner]);
});

test("an async target waits for its hooks, and they for it", async () => {
  const order = [];
  const step = (name, ticks) => async () => {
    for (let tick = 0; tick < ticks; tick++) await undefined;
    order.push(name);
  };
  await around(step("target", 10), { before: step("before", 20), after: step("after", 5) })();
  expect(order).toEqual(["before", "target", "after"]);
});

test("error sees the target's failure, and no hook's", async () => {
  const error = vi.fn();
  await expect(around(() => Promise.reject("no"), { error })(1)).rejects.toBe("no");
  expect(around(() => {}, { after: () => JSON.parse("{"), error })).toThrow(SyntaxError);
  expect(error.mock.calls).toEqual([["no", 1]]);
});

test("the target does not run if before throws", () => {
  const target = vi.fn();
  expect(around(target, { before: () => JSON.parse("{") })).toThrow(SyntaxError);
  expect(target).not.toHaveBeenCalled();
});

const later = (ticks, settle) => async () => {
  for (let tick = 0; tick < ticks; tick++) await undefined;
  return settle();
};
const refuse = () => Promise.reject("refused");

test.each([
  ["resolves sooner", later(0, () => 1)],
  ["resolves later", later(30, () => 1)],
  ["rejects sooner", later(0, () => Promise.reject("own"))],
  ["rejects later", later(30, () => Promise.reject("own"))],
  ["never settles", () => new Promise(() => {})],
])("if an async before rejects, so does a plain function's promise that %s", async (_outcome, start) => {
  const after = vi.fn();
  await expect(around(() => start(), { before: later(10, refuse), after })()).rejects.toBe("refused");
  expect(after).not.toHaveBeenCalled();
});

test("after comes after an async before, even where the target could not wait for it", async () => {
  const order = [];
  const hooks = { before: later(20, () => order.push("before")), after: () => order.push("after") };
  await around(() => Promise.resolve(order.push("target")), hooks)();
  expect(order).toEqual(["target", "before", "after"]);
});

test("where the call returns a plain value, a hook's promise is left without a handler", () => {
  const then = vi.fn();
  expect(around(() => 1, { before: () => ({ then }), after: () => ({ then }) })()).toBe(1);
  expect(then).not.toHaveBeenCalled();
});
