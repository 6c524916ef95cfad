import { expect, test } from "vitest";
import { cached, MAX_CHARACTERS, MAX_KEYS, PATIENCE } from "./cache.js";

/** A cache, as a function that looks up some keys and says how many of them it had to build. */
function countingCache() {
  let builds = 0;
  const lookUp = cached((key) => ({ key, serial: builds++ }));
  return (keys) => {
    const before = builds;
    expect(keys.filter((key) => lookUp(key).key !== key)).toEqual([]);
    return builds - before;
  };
}

const keysOf = (count, length = 1, prefix = "") =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`.padEnd(length, "x"));

test("a key is built once", () => {
  expect(countingCache()(["a", "b", "a", "a", "b"])).toBe(2);
});

test.each([
  ["keys", 1, MAX_KEYS],
  ["characters", MAX_CHARACTERS / 100, 100],
])("it holds no more than its limit of %s, and still serves part of a longer cycle", (_, length, held) => {
  const buildsFor = countingCache();
  const keys = keysOf(2 * held, length);
  buildsFor(keys);
  const builds = buildsFor(keys);
  expect(builds).toBeGreaterThanOrEqual(held);
  expect(builds).toBeLessThan(1.2 * held);
});

test("new keys in steady use get into a full cache", () => {
  const buildsFor = countingCache();
  buildsFor(keysOf(MAX_KEYS));
  const steady = keysOf(100, 1, "steady");
  for (let round = 0; round <= (PATIENCE * MAX_KEYS) / steady.length; round++) buildsFor(steady);
  expect(buildsFor(steady)).toBe(0);
});

test("a key past the limit displaces nothing", () => {
  const buildsFor = countingCache();
  buildsFor(["a", ...keysOf(2 * PATIENCE, MAX_CHARACTERS + 1)]);
  expect(buildsFor(["a"])).toBe(0);
});

test("a build that throws is tried again", () => {
  const lookUp = cached((key) => JSON.parse(key));
  lookUp("[]");
  expect(() => lookUp("[")).toThrow(SyntaxError);
  expect(() => lookUp("[")).toThrow(SyntaxError);
});
