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
