import { expect, test } from "vitest";
import { createRegistry } from "../index.js";

test("holds functions, methods and classes unchanged, by name and in order", () => {
  const table = createRegistry();
  expect(table.register(Math.abs)).toBe(Math.abs);
  @table.register
  class Job {
    @table.register("start") run() {}
  }
  expect([...table]).toEqual([Math.abs, Job.prototype.run, Job]);
  expect(["abs", "start", 0, -1].map(table.get)).toEqual([Math.abs, Job.prototype.run, Math.abs, Job]);
});

test("a name or position that is not there gives undefined", () => {
  expect(["constructor", "0", 0].map(createRegistry().get)).toEqual([undefined, undefined, undefined]);
});

test("a duplicate name is refused, and the first stays", () => {
  const table = createRegistry();
  table.register(Math.floor, "round");
  expect(() => table.register(Math.round)).toThrow(
    new RangeError('Cannot register "round": the name is taken'),
  );
  expect([...table]).toEqual([Math.floor]);
});

test("refuses a missing name and a key of another type", () => {
  const { register, get } = createRegistry();
  expect(() => register(() => {})).toThrow("expected a name");
  expect(() => register(Math.abs, 1)).toThrow("Expected the name to be a string");
  expect(() => get(0.5)).toThrow("a name or a whole number");
});
