import { expect, test } from "vitest";
import { clearCache, compose, guard, memoize, once, unwrap } from "../index.js";
import { spy, tag } from "./tag.fixture.js";

const text = () => "x";
const plain =
  (fn) =>
  (...args) =>
    fn(...args);

test("compose(a, b)(fn) is a(b(fn)), at any depth", () => {
  expect(compose(tag("a"), compose(tag("b"), tag))(text)()).toBe("a(b(tag(x)))");
  expect(compose(tag)()(text)()).toBe("tag(x)");
  expect(compose()(text)).toBe(text);
});

test("each part is told the real place", () => {
  const { note, seen } = spy();
  class Maker {
    @compose(note, once, note) make() {
      return {};
    }
  }
  expect(seen).toEqual(["method make", "method make"]);
  expect(new Maker().make()).not.toBe(new Maker().make());
});

test("a plain wrapper among the parts hides neither a cache nor an async target", async () => {
  const load = async () => ({});
  const fn = compose(guard({ when: async () => true }), plain, memoize, plain)(load);
  const first = await fn();
  expect(await fn()).toBe(first);
  clearCache(fn);
  expect(await fn()).not.toBe(first);
  expect(unwrap(fn)).toBe(load);
});

test("refuses options, and parts that are not decorators", () => {
  expect(() => compose(tag)(text, "own")).toThrow("Expected options to be left out");
  expect(() => compose(tag, undefined)).toThrow("Expected each decorator to be a function");
  expect(() => compose(tag, () => 1)(text)).toThrow("it returned 1, not a function");
});

function bound(_method, context) {
  context.addInitializer(function () {
    this[context.name] = this[context.name].bind(this);
  });
}

test("where no initializer can be added, a part that needs one is refused", () => {
  expect(() => compose(bound)({}, "read", { value: text })).toThrow("a part needs addInitializer");
  expect(() => {
    class _Box {
      @compose(bound) static read = text;
      method() {}
    }
  }).toThrow("a part needs addInitializer");
});
