import { afterEach, expect, test, vi } from "vitest";
import { Formatter } from "../formatter.js";
import { outcome } from "../input/format-error.fixture.js";

afterEach(() => vi.restoreAllMocks());

test("write gets the options that the field has, and the locale", () => {
  const write = vi.fn(() => "");
  new Formatter({ types: { own: { write } } }).format("{:own}", 1);
  new Formatter({ types: { own: { write } }, locale: "de" }).format("{:>-#9_.0own}", 2);
  expect(write.mock.calls).toStrictEqual([
    [
      1,
      { sign: undefined, alternate: undefined, grouping: undefined, precision: undefined, locale: undefined },
    ],
    [2, { sign: "-", alternate: true, grouping: "_", precision: 0, locale: "de" }],
  ]);
});

test("a function gets the value alone", () => {
  const own = vi.fn(() => "");
  new Formatter({ types: { own } }).format("{:4own}", 1);
  expect(own.mock.calls).toEqual([[1]]);
});

test.each([
  [undefined, "5", "-日  "],
  ["right", "5", "  -日"],
  ["center", "5", " -日 "],
  ["right", "*<5", "-日**"],
  ["right", "*=5.1", "-**日"],
])("aligned %s, under %s it is %j", (align, options, text) => {
  expect(
    new Formatter({ types: { own: { align, write: String } } }).formatValue("-日", `${options}own`),
  ).toBe(text);
});

test("write is called as a method", () => {
  class Unit {
    #symbol = "kg";
    write(value) {
      return value + this.#symbol;
    }
  }
  expect(new Formatter({ types: { kg: new Unit() } }).format("{:kg}", 2)).toBe("2kg");
});

test("it wins over a built-in type of its name, options and all", () => {
  const formatter = new Formatter({ types: { bytes: { write: () => "mine" }, ago: () => "then" } });
  expect(formatter.format("{0:+.1bytes} {0:ibytes} {1:ago}", 1, new Date())).toBe("mine 1 B then");
});

test("an option that write would never hear of is refused", () => {
  const formatter = new Formatter({ types: { own: { write: String } } });
  expect(outcome(() => formatter.format("{:zown}", 1)).message).toContain("takes no z");
  expect(outcome(() => formatter.format("{:.100001own}", 1)).code).toBe("LIMIT_EXCEEDED");
});

test.each([
  [{}, TypeError],
  [null, TypeError],
  [{ write: String, align: ">" }, RangeError],
])("the type %o is refused", (own, kind) => {
  expect(() => new Formatter({ types: { own } })).toThrow(kind);
});

test("a misspelt setting of a formatter or a type gets a warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  new Formatter({ local: "de", types: { own: { write: String, alignment: "right" } } });
  expect(warn.mock.calls.map(([text]) => /"\w+"\?/.exec(text)[0])).toEqual(['"locale"?', '"align"?']);
});
