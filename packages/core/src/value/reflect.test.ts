import { expect, test, vi } from "vitest";
import { chainOf, classesOf, ownMethod } from "./reflect.js";

test("names an object's classes, nearest first", () => {
  expect(classesOf(new TypeError())).toEqual(["TypeError", "Error", "Object"]);
});

test("gives up on a prototype chain that never ends", () => {
  const endless: object = new Proxy({}, { getPrototypeOf: () => endless });
  expect(chainOf(endless)).toHaveLength(100);
});

test("does not run a getter to find a method", () => {
  const get = vi.fn(() => () => "text");
  expect(ownMethod(Object.defineProperty({}, "toString", { get }), "toString")).toBeUndefined();
  expect(get).not.toHaveBeenCalled();
});
