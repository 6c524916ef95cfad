import { expect, test } from "vitest";
import { clearCache, compose, deprecated, memoize, once } from "../index.js";
import { log } from "../ready-made/log.fixture.js";
import { spy, tag } from "./tag.fixture.js";

test.each([
  [tag, "tag"],
  [tag(), "tag"],
  [tag("own"), "own"],
  [compose(tag("own")), "own"],
])("private members and instance fields are served in form %#", (deco, label) => {
  class Secret {
    value = "v";
    @deco arrow = () => this.value;
    @deco #arrow = () => this.value;
    @deco #method() {
      return this.value;
    }
    @deco get #getter() {
      return this.value;
    }
    @deco static #shared() {
      return "v";
    }
    all() {
      return [this.arrow(), this.#arrow(), this.#method(), this.#getter, Secret.#shared()];
    }
  }
  expect(new Secret().all()).toEqual(Array(5).fill(`${label}(v)`));
});

test("a field is decorated from the inside out, before the next field is set", () => {
  class Fields {
    @tag("a") @tag("b") first = () => "x";
    second = this.first();
  }
  expect(new Fields().second).toBe("a(b(x))");
});

test("a private member's name has its #", () => {
  const { note, seen } = spy();
  class _Secret {
    // biome-ignore lint/correctness/noUnusedPrivateClassMembers: only its name matters
    @note #hidden() {}
  }
  expect(seen).toEqual(["method #hidden"]);
});

test.each([memoize, once])(
  "a field has a cache for each instance, even when called without this %#",
  (deco) => {
    class Maker {
      @deco make = () => ({});
    }
    const [a, b] = [new Maker(), new Maker()];
    const { make } = a;
    const made = make();
    expect([a.make() === made, b.make() === made]).toEqual([true, false]);
    clearCache(a.make, a);
    expect(make()).not.toBe(made);
  },
);

test("a deprecated field warns once for all instances", () => {
  const stream = log();
  class Old {
    @deprecated({ stream }) run = () => {};
  }
  new Old().run();
  new Old().run();
  expect(stream.text).toBe("run is deprecated\n");
});

test("a field that is deprecated through compose gives each warning once for all instances", () => {
  const stream = log();
  class Old {
    @compose(deprecated({ stream }), compose(deprecated({ stream, message: "use walk" }))) run = () => {};
  }
  new Old().run();
  new Old().run();
  expect(stream.text).toBe("run is deprecated\nrun is deprecated: use walk\n");
});

test("an accessor is refused with its class, and a field that holds no function with its instance", () => {
  expect(() => {
    class _Box {
      @tag accessor size = () => {};
    }
  }).toThrow('Cannot apply tag to accessor "size"');
  class Box {
    @tag size = 1;
  }
  expect(() => new Box()).toThrow('Cannot apply tag to field "size": expected a function');
});
