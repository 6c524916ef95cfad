import "reflect-metadata";
import { flexDecorator, memoize, preserve, timed } from "@fmt/decorators";
import { expect, test } from "vitest";

const quiet = { stream: { write() {} } };

test.each([
  ["memoize", memoize],
  ["timed", timed(quiet)],
  ["preserve", (fn) => preserve(() => fn(), fn)],
])("%s gives a plain function's metadata to its wrapper", (_name, decorate) => {
  const target = () => {};
  Reflect.defineMetadata("role", "admin", target);
  expect(Reflect.getOwnMetadata("role", decorate(target))).toBe("admin");
});

test("metadata that a replacement was given stays", () => {
  const [target, wrapper] = [() => 1, () => 2];
  Reflect.defineMetadata("role", "guest", target);
  Reflect.defineMetadata("role", "admin", wrapper);
  expect(Reflect.getMetadata("role", flexDecorator(() => wrapper)(target))).toBe("admin");
});

test("a class's metadata for its members is its replacement's own too", () => {
  class Service {
    static make() {}
    run() {}
  }
  Reflect.defineMetadata("parameters", [0], Service, "run");
  Reflect.defineMetadata("static", true, Service, "make");
  const Timed = timed(Service, quiet);
  expect([
    Reflect.getOwnMetadata("parameters", Timed, "run"),
    Reflect.getOwnMetadata("static", Timed, "make"),
  ]).toEqual([[0], true]);
});

test("a subclass that was compiled to ES5 still inherits its parent's metadata", () => {
  function Parent() {}
  function Child() {}
  Object.setPrototypeOf(Child, Parent);
  Reflect.defineMetadata("role", "admin", Parent);
  expect(Reflect.getMetadata("role", timed(Child, quiet))).toBe("admin");
});

test("an instance leads to metadata that was added above the decorator", () => {
  const Marked = Reflect.decorate([Reflect.metadata("role", "admin"), timed(quiet)], class {});
  expect(Reflect.getMetadata("role", new Marked().constructor)).toBe("admin");
});

test("a class with no metadata is left as it was", async () => {
  class Plain {}
  new (timed(Plain, quiet))();
  await Promise.resolve();
  expect(new Plain().constructor).toBe(Plain);
});

test("the outermost wrapper keeps the instances, whatever the inner ones are", () => {
  const proxied = flexDecorator((Class) => new Proxy(Class, {}));
  const decorators = [
    Reflect.metadata("role", "admin"),
    proxied,
    timed(quiet),
    Reflect.metadata("role", "guest"),
  ];
  const Marked = Reflect.decorate(decorators, class {});
  expect(new Marked().constructor).toBe(Marked);
});
