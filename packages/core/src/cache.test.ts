import { expect, test, vi } from "vitest";
import { cached, GENERATION_CHARACTERS, GENERATION_KEYS } from "./cache.js";

const newCache = () => cached(vi.fn((key) => ({ key })));

test("a key is built once", () => {
  const get = newCache();
  expect(get("a")).toBe(get("a"));
});

test("a key in steady use outlives keys that come once, and an idle key does not", () => {
  const get = newCache();
  const [steady, idle] = [get("steady"), get("idle")];
  for (let index = 0; index < 2 * GENERATION_KEYS; index++) {
    get(`once ${index}`);
    expect(get("steady")).toBe(steady);
  }
  expect(get("idle")).not.toBe(idle);
});

test("long keys end a generation early", () => {
  const get = newCache();
  const first = get("first");
  for (const letter of "ab") get(letter.repeat(GENERATION_CHARACTERS));
  expect(get("first")).not.toBe(first);
});

test("a key longer than a generation is not kept", () => {
  const get = newCache();
  const key = "x".repeat(GENERATION_CHARACTERS + 1);
  expect(get(key)).not.toBe(get(key));
});
