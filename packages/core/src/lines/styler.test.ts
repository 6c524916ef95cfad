import { expect, test, vi } from "vitest";
import { compile } from "../format.js";
import { Format } from "./slot-stack.js";
import { Styler } from "./styler.js";

test("it takes a template, a Format or a function, and bound arguments go first", () => {
  expect(new Styler("%s scored %d").feed("Ada", 9)).toBe("Ada scored 9");
  expect(new Styler(new Format(3, 2), "a").feed("b")).toBe("  a  b");
  expect(new Styler((a, b) => `${a}-${b}`, "x").feed("y")).toBe("x-y");
  expect(new Styler(compile("{:.0%}")).feed(0.5)).toBe("50%");
});

test("arguments that do not fit are joined, bound ones too", () => {
  expect(new Styler("%d").feed("Ada", 9, { level: 2 })).toBe("Ada 9 level=2");
  expect(new Styler("%d", "x").feed("y")).toBe("x y");
});

test("a function that returns nothing loses no line", () => {
  expect(new Styler(() => {}, "x").feed("y")).toBe("x y");
});

test("with no formatter it joins, and only a last plain object becomes pairs", () => {
  expect(new Styler().feed({ a: 1 }, null, { b: [2], c: "x" })).toBe("{ a: 1 } null b=[2] c=x");
});

test("no value makes joinAll throw", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const fail = () => {
    throw new Error("no");
  };
  const getter = Object.defineProperty({}, "a", { get: fail, enumerable: true });
  expect(Styler.joinAll("kept", { toString: fail }, proxy, getter)).toMatch(/^kept .*\{ a: \[Getter\] \}$/);
});

test.each([
  ["%q", 'got "q"'],
  ["100%%", "expected at least one slot"],
  ["{name}", "compile(template)"],
  ["{:.1%}", "compile(template)"],
  ["%999999d", "at most 100000"],
  [5, "a % template, a Format or a function"],
])("%j is refused by the constructor", (format, words) => {
  expect(() => new Styler(format)).toThrow(words);
});

test("arguments that a compiled template would ignore are not lost", () => {
  expect(new Styler(compile("<{}>")).feed("a", "b")).toBe("a b");
  expect(new Styler(compile("<{:{width}}>")).feed("a", { width: 2 })).toBe("<a >");
});

test("what a function throws is told once, and values that do not fit a template never", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const faulty = (value) => value.nope.x;
  const lines = [faulty, faulty, "%d"].map((format) => new Styler(format).feed("a", 1));
  expect(lines).toEqual(["a 1", "a 1", "a 1"]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/its format threw TypeError: .*'x'/)]]);
  warn.mockRestore();
});

test("so is an error from a value's own code", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const faulty = { toString: () => JSON.parse("{") };
  for (const line of ["a", "b"]) expect(new Styler("%s: %s").feed(line, faulty)).toMatch(/^[ab] /);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("a value threw SyntaxError")]]);
  warn.mockRestore();
});

test("it knows a Format and a compiled template from another copy", async () => {
  vi.resetModules();
  const other = await import("../index.js");
  expect(other.Format).not.toBe(Format);
  expect(new Styler(new other.Format(3)).feed("a")).toBe("  a");
  expect(new Styler(other.compile("<{}>")).feed("a", "b")).toBe("a b");
});
