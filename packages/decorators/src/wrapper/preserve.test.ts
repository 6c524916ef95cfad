import { expect, test } from "vitest";
import { preserve, unwrap } from "../index.js";

test("copies the name, length and own properties, but none that the wrapper has", () => {
  const key = Symbol("key");
  const target = Object.assign(function named(_a, _b) {}, { [key]: 1, shared: "target" });
  Object.defineProperty(target, "hidden", { get: () => 2 });
  const wrapper = Object.assign(() => {}, { shared: "wrapper" });
  expect(preserve(wrapper, target)).toBe(wrapper);
  expect([wrapper.name, wrapper.length, wrapper[key], wrapper.hidden, wrapper.shared]).toEqual([
    "named",
    2,
    1,
    2,
    "wrapper",
  ]);
});

test("a subclass sees later changes to its target's statics", () => {
  class Counted {
    static count = 0;
    size = 1;
  }
  const Wrapper = preserve(class extends Counted {}, Counted);
  Counted.count++;
  expect([Wrapper.name, Wrapper.count]).toEqual(["Counted", 1]);
});

test("a generator still makes iterators, whatever it wraps", async () => {
  function* ones() {
    yield 1;
  }
  async function* twos() {
    yield 2;
  }
  expect([...preserve(ones, function plain() {})()]).toEqual([1]);
  expect(await preserve(twos, ones)().next()).toEqual({ value: 2, done: false });
});

test("frozen functions can wrap and be wrapped", () => {
  const target = Object.freeze(function target() {});
  const outer = preserve(
    Object.freeze(() => {}),
    preserve(() => {}, target),
  );
  expect(unwrap(outer)).toBe(target);
});

test("no function comes to wrap itself", () => {
  const [inner, outer] = [() => 1, () => 2];
  preserve(inner, inner);
  preserve(outer, inner);
  preserve(inner, outer);
  expect([unwrap(inner), unwrap(outer)]).toEqual([inner, inner]);
});

test("refuses what is not a function", () => {
  expect(() => preserve({}, Math.abs)).toThrow("Expected the wrapper to be a function");
  expect(() => preserve(() => {}, undefined)).toThrow("Expected the target to be a function");
  expect(() => unwrap(null)).toThrow(TypeError);
});
