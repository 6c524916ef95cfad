import { describe, expect, onTestFinished, test, vi } from "vitest";
import { pformat } from "./pformat/pformat.js";
import { pprint } from "./pprint.js";
import { fail, nested } from "./values.fixture.js";

class Animal {
  legs = 4;
}
class Dog extends Animal {}

function register(type: { prototype: unknown }, print: () => string): () => void {
  const remove = pprint.register(type, print);
  onTestFinished(remove);
  return remove;
}

describe("a pprint method", () => {
  test("gets the options, with defaults filled in", () => {
    const method = vi.fn(() => "mine");
    expect(pprint({ pprint: method }, { prefix: "- ", sentinel: 0 })).toBe("mine");
    expect(method.mock.calls).toEqual([[{ sep: ", ", prefix: "- ", sentinel: 0 }]]);
  });

  test("comes before a registered printer", () => {
    register(Dog, () => "registered");
    expect(pprint(Object.assign(new Dog(), { pprint: () => "mine" }))).toBe("mine");
  });

  test("is only data when it is not a function", () => {
    expect(pprint({ pprint: true })).toBe("pprint: true");
  });

  test("runs once for a nested value, whatever the layout", () => {
    const method = vi.fn(() => "mine");
    expect(pformat([[{ pprint: method }]], { width: 1 })).toBe("[\n  [\n    mine\n  ]\n]");
    expect(method).toHaveBeenCalledOnce();
  });

  test("may build on the default text of its own object", () => {
    class Cat extends Animal {
      pprint(): string {
        return `<${pformat(this)}>`;
      }
    }
    const cat = new Cat();
    expect(pformat([cat, cat])).toBe("[<Cat { legs: 4 }>, <Cat { legs: 4 }>]");
  });

  test("that is async is passed over, and leaves no rejection unhandled", async () => {
    const unhandled = vi.fn();
    process.on("unhandledRejection", unhandled);
    onTestFinished(() => void process.off("unhandledRejection", unhandled));
    expect(pformat({ pprint: async () => fail() })).toBe("{ pprint: [Function: pprint] }");
    await new Promise((resolve) => setImmediate(resolve));
    expect(unhandled).not.toHaveBeenCalled();
  });

  test("that fails makes pprint throw, and is passed over by pformat", () => {
    expect(() => pprint({ pprint: fail })).toThrow("should have been survived");
    expect(() => pprint({ pprint: Date.now })).toThrow("printer to be a string");
    expect(pformat([{ pprint: fail }, { pprint: Date.now }])).toBe(
      "[{ pprint: [Function: fail] }, { pprint: [Function: now] }]",
    );
  });

  test("that fails after printing its contents is not retried by every level around it", () => {
    const method = vi.fn(function (this: { inner: unknown }) {
      pformat(this.inner);
      fail();
    });
    pformat(nested(20, (inner) => ({ inner, pprint: method })));
    expect(method.mock.calls.length).toBeLessThanOrEqual(20 * 20);
  });

  test("may make up new values without end", () => {
    const endless = (): object => ({ pprint: () => pformat(endless()) });
    expect(pformat(endless())).toBe("{ pprint: [Function: pprint] }");
  });
});

describe("pprint.register", () => {
  test("prefers the nearest class", () => {
    register(Dog, () => "dog");
    register(Animal, () => "animal");
    expect(pformat([new Dog(), new Animal(), Dog])).toBe("[dog, animal, [Function: Dog]]");
  });

  test("lets registrations be removed in any order, and more than once", () => {
    const removeFirst = register(Dog, () => "first");
    const removeSecond = register(Dog, () => "second");
    const removeThird = register(Dog, () => "third");
    removeSecond();
    removeSecond();
    expect(pprint(new Dog())).toBe("third");
    removeThird();
    expect(pprint(new Dog())).toBe("first");
    removeFirst();
    expect(pprint(new Dog())).toBe("Dog { legs: 4 }");
  });

  test("gives a primitive to the printer of its wrapper, but not to that of Object", () => {
    register(BigInt, () => "big");
    register(Object, () => "object");
    expect([1n, 1, {}].map((value) => pprint(value))).toEqual(["big", "1", "object"]);
  });

  test("refuses what is not a class and a function", () => {
    expect(() => pprint.register((() => {}) as never, () => "")).toThrow("Expected type to be a class");
    expect(() => pprint.register(Dog, "dog" as never)).toThrow("Expected printer to be a function");
  });
});
