import { expect, test } from "vitest";
import { mapResult } from "../index.js";

test("map gets the result once it has settled", async () => {
  const shout = mapResult({ map: (text) => text.toUpperCase() });
  expect(shout(() => "hi")()).toBe("HI");
  await expect(shout(() => Promise.resolve("hi"))()).resolves.toBe("HI");
});

test("map gets nothing but the result", () => {
  expect(mapResult((digits) => digits, { map: Number.parseInt })("11", 2)).toBe(11);
});
