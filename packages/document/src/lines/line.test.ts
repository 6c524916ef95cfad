import { compile, FormatError } from "@fmt/core";
import { expect, test, vi } from "vitest";
import { Line } from "./line.js";

test.each([
  ["a % template", ["a", 1], { fmt: "%s=%d", prefix: "- " }, "- a=1"],
  ["one value", 5, { fmt: "%03d" }, "005"],
  ["a compiled template", [1234.5], { fmt: compile("{:,.1f}") }, "1,234.5"],
  ["a function", [1, 2], { fmt: (a, b) => a + b }, "3"],
  ["no format", ["100%", 1], {}, "100% 1"],
  ["raw", ["a", 1], { fmt: "%s=%d", prefix: "> ", raw: true }, "> a 1"],
  ["too few slots", ["a"], { fmt: "%s=%d" }, "a"],
  ["too many slots", ["a", 1, 2], { fmt: "%s=%d" }, "a 1 2"],
  ["too few for a compiled template", ["a"], { fmt: compile("<{} {}>") }, "a"],
  ["too many for a compiled template", ["a", 1], { fmt: compile("<{}>") }, "a 1"],
  ["a slot of the wrong type", ["a", "b"], { fmt: "%s=%d" }, "a b"],
  ["no slots", [], { prefix: ">" }, ">"],
])("%s", (_, slots, options, text) => {
  expect(String(new Line(slots, options))).toBe(text);
});

test("a format that throws loses no line, and gets one warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const fmt = (a) => a.nope.x;
  expect([new Line(["a", 1], { fmt }), new Line(["b", 2], { fmt })].map(String)).toEqual(["a 1", "b 2"]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("TypeError")]]);
  warn.mockRestore();
});

test("a later change to the slots does not show", () => {
  const slots = ["a"];
  const line = new Line(slots);
  slots.push("b");
  expect(String(line)).toBe("a");
});

test("200,000 slots overflow no stack", () => {
  expect(String(new Line(new Array(200_000).fill("a")))).toBe("a ".repeat(200_000).trim());
});

test("bad input is refused", () => {
  expect(() => new Line()).toThrow("Expected slots to be a value or an array of values, got undefined");
  expect(() => new Line("Ada", 9)).toThrow("Expected options to be an object, got 9");
  expect(() => new Line("a", { prefix: 1 })).toThrow("Expected prefix to be a string");
  expect(() => new Line("a", { raw: "yes" })).toThrow("Expected raw to be true or false");
  expect(() => new Line("a", { fmt: "{}" })).toThrow(FormatError);
});
