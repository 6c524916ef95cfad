import { expect, test, vi } from "vitest";
import { repeat } from "../index.js";

test.each([3, { times: 3 }])("%o makes three calls and returns the last result", (options) => {
  let count = 0;
  expect(repeat(() => ++count, options)()).toBe(3);
});

test("async calls go one after another", async () => {
  let count = 0;
  const increment = async () => {
    const before = count;
    await undefined;
    count = before + 1;
    return count;
  };
  await expect(repeat(increment, 3)()).resolves.toBe(3);
});

test("an error ends the run", () => {
  const target = vi.fn(() => JSON.parse("{"));
  expect(repeat(target, 3)).toThrow(SyntaxError);
  expect(target).toHaveBeenCalledOnce();
});

test("a count is required", () => {
  expect(() => repeat(Math.abs)).toThrow(TypeError);
});
