import { expect, test, vi } from "vitest";
import { clearCache, once } from "../index.js";

test("runs until it first succeeds", () => {
  const parse = once(JSON.parse);
  expect(() => parse("{")).toThrow(SyntaxError);
  expect([parse("1"), parse("2"), parse.call({}, "3")]).toEqual([1, 1, 1]);
  clearCache(parse);
  expect(parse("4")).toBe(4);
});

test("callers share a pending run, and a rejection is no success", async () => {
  const target = vi.fn().mockRejectedValueOnce("no").mockResolvedValue(undefined);
  const connect = once(() => target());
  await Promise.allSettled([connect(), connect()]);
  await Promise.all([connect(), connect()]);
  await connect();
  expect(target).toHaveBeenCalledTimes(2);
});
