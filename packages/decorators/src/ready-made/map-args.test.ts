import { expect, test } from "vitest";
import { mapArgs } from "../index.js";

test("the target gets the list that map returns", async () => {
  expect(mapArgs((a, b) => a + b, { map: (args) => args.map(Number) })("1", "2")).toBe(3);
  await expect(mapArgs(async (...args) => args, { map: async ([a]) => [a, a] })(1)).resolves.toEqual([1, 1]);
});

test("a map that returns no array is refused", () => {
  expect(() => mapArgs(Math.abs, { map: ([n]) => n })(1)).toThrow("the result of map to be an array, got 1");
});
