import { expect, test } from "vitest";
import { brand, isInstance } from "./brand.js";

function copyOfClass() {
  return class Thing {
    constructor() {
      brand(this, "Thing");
    }
    static [Symbol.hasInstance](value) {
      return isInstance(value, this, "Thing");
    }
  };
}

test("two copies of a class accept each other's instances, and nothing else", () => {
  const [First, Second] = [copyOfClass(), copyOfClass()];
  expect([new First(), {}, null, undefined, "a"].map((value) => value instanceof Second)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test("a subclass accepts only its own instances", () => {
  const Base = copyOfClass();
  class Special extends Base {}
  expect([new Special() instanceof Special, new Base() instanceof Special]).toEqual([true, false]);
  expect(new Special() instanceof copyOfClass()).toBe(true);
});
