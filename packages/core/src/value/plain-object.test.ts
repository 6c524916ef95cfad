import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { isPlainObject } from "./plain-object.js";

test("a literal from any realm is plain, and so is an object with no prototype", () => {
  expect([{}, runInNewContext("({})"), Object.create(null)].map(isPlainObject)).toEqual([true, true, true]);
});

test("nothing else is", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect([null, "a", [], new Map(), new (class {})(), () => {}, proxy].some(isPlainObject)).toBe(false);
});
