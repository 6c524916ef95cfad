import { expect, test } from "vitest";
import { pformat } from "./pformat.js";

const sparse = () => Object.assign(new Array(2 ** 32 - 1), { 0: "a", 5: "b", 6: "c", extra: true });

test("a huge array shows its values, and counts each run of holes", () => {
  expect(pformat(sparse())).toBe('["a", … 4 empty, "b", "c", … 4294967288 empty]');
  expect(pformat(new Array(1e9), { maxItems: Infinity })).toBe("[… 1000000000 empty]");
});

test("a run of holes is one of maxItems", () => {
  expect(pformat(sparse(), { maxItems: 3 })).toBe('["a", … 4 empty, "b", … 4294967289 more]');
});
