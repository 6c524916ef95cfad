import { describe, expect, test, vi } from "vitest";
import { compose, flexDecorator, logged, memoize, timed } from "../index.js";
import { spy, tag } from "./tag.fixture.js";

test("@ is compiled in the mode that the project is named for", ({ task }) => {
  const raw = vi.fn();
  class _Probe {
    @raw method() {}
  }
  expect(raw.mock.calls[0]).toHaveLength({ standard: 2, experimental: 3 }[task.file.projectName]);
});

describe.each([
  ["bare", tag, "tag"],
  ["called with nothing", tag(), "tag"],
  ["called with undefined", tag(undefined), "tag"],
  ["given options", tag("own"), "own"],
  ["given falsy options", tag(0), "0"],
  ["given null", tag(null), "null"],
  ["given an array", tag(["a", "b"]), "a,b"],
  ["composed", compose(tag("own")), "own"],
])("a decorator that is %s", (_form, deco, label) => {
  const key = Symbol("key");
  class Base {
    static kind = "base";
    value = "v";
    @deco method(a, b) {
      return this.value + a + b;
    }
    @deco [key]() {
      return this.value;
    }
    @deco get getter() {
      return this.value;
    }
    set getter(value) {
      this.value = value;
    }
    @deco static method() {
      return this.kind;
    }
    @deco static get getter() {
      return "g";
    }
    @deco static arrow = (a) => a;
  }

  test("serves a function, alone or from Array.map", () => {
    expect(deco((a) => a)("a")).toBe(`${label}(a)`);
    expect([() => "a", () => "b"].map(deco).map((fn) => fn())).toEqual([`${label}(a)`, `${label}(b)`]);
  });

  test("serves methods, which keep their name and length and stay unlisted", () => {
    const base = new Base();
    expect([base.method(1, 2), base[key]()]).toEqual([`${label}(v12)`, `${label}(v)`]);
    expect([base.method.name, base.method.length, Object.keys(Base.prototype)]).toEqual(["method", 2, []]);
  });

  test("serves a getter, and leaves its setter", () => {
    expect(Object.assign(new Base(), { getter: "set" }).getter).toBe(`${label}(set)`);
  });

  test("serves static members", () => {
    expect([Base.method(), Base.getter, Base.arrow("a")]).toEqual(
      ["base", "g", "a"].map((text) => `${label}(${text})`),
    );
  });

  test("is inherited, and reached through super", () => {
    class Child extends Base {
      static kind = "child";
      @tag("child") method(a) {
        return super.method(a, "!");
      }
    }
    expect([new Child().method(1), Child.method()]).toEqual([`child(${label}(v1!))`, `${label}(child)`]);
  });
});

test("options may follow the target", () => {
  expect(tag(() => "a", "own")()).toBe("own(a)");
});

test("stacked decorators apply from the inside out", () => {
  class Stack {
    @tag("a") @tag("b") method() {
      return "x";
    }
    @tag("a") @tag("b") static arrow = () => "x";
  }
  expect([new Stack().method(), Stack.arrow()]).toEqual(["a(b(x))", "a(b(x))"]);
});

test("the context gives the kind and the name", () => {
  const { note, seen } = spy();
  @note
  class Shape {
    @note area() {}
    @note get size() {
      return 1;
    }
    @note static make = () => {};
  }
  note(Math.abs);
  note(Shape);
  expect(seen.sort()).toEqual([
    "class Shape",
    "class Shape",
    "field make",
    "function abs",
    "getter size",
    "method area",
  ]);
});

const subclassing = flexDecorator((Base) => class extends Base {});
const constructing = flexDecorator(
  (Base) =>
    function (...args) {
      return Reflect.construct(Base, args, new.target);
    },
);
const proxying = flexDecorator((Base) => new Proxy(Base, {}));
const quiet = { stream: { write() {} } };

describe.each([
  ["a subclass", subclassing],
  ["a plain function", constructing],
  ["ready-made wrappers", compose(logged(quiet), timed(quiet))],
  ["a proxy of a wrapper", compose(proxying, constructing)],
  ["a mixture", compose(constructing, subclassing, constructing)],
])("a class replaced by %s", (_replacement, deco) => {
  @deco
  class Point {
    static unit = "px";
    static at(x) {
      return new Point(x);
    }
    #x;
    constructor(x) {
      this.#x = x;
    }
    toString() {
      return this.#x + this.constructor.unit;
    }
  }

  test("keeps new, instanceof, its statics, name and length", () => {
    expect(new Point(1)).toBeInstanceOf(Point);
    expect([`${Point.at(2)}`, Point.unit, Point.name, Point.length]).toEqual(["2px", "px", "Point", 1]);
  });

  test("can be extended", () => {
    class Inch extends Point {
      static unit = "in";
    }
    expect([`${new Inch(3)}`, new Inch(3) instanceof Point, new Point(3) instanceof Inch]).toEqual([
      "3in",
      true,
      false,
    ]);
  });

  test("in the function form, leaves the original as it was", () => {
    class Plain {}
    expect(new (deco(Plain))()).toBeInstanceOf(Plain);
    expect(new Plain().constructor).toBe(Plain);
  });
});

test("a class that its decorator freezes is still defined", () => {
  const frozen = flexDecorator((Class) => void Object.freeze(Class.prototype));
  @frozen
  class Fixed {}
  expect(Object.isFrozen(Object.getPrototypeOf(new Fixed()))).toBe(true);
});

test.each([
  [
    'tag to setter "size"',
    () => {
      class _Box {
        @tag set size(_size) {}
      }
    },
  ],
  [
    'tag to field "limit": expected a function',
    () => {
      class _Box {
        @tag static limit = 1;
        size = 0;
      }
    },
  ],
  ['tag to function "": expected a function', () => tag()("text")],
  ['memoize to class "Shape"', () => memoize(class Shape {})],
  ['memoize to class "Shape"', () => memoize(constructing(class Shape {}))],
])("refuses to apply %s", (message, decorate) => {
  expect(decorate).toThrow(TypeError);
  expect(decorate).toThrow(`Cannot apply ${message}`);
});
