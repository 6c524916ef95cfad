import { displayWidth } from "@fmt/core";
import { stripAnsi } from "@fmt/text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CLUSTERS, CONTROLS, SPACING, STYLES, textOf } from "./awkward.fixture.js";
import { panel } from "./panel.js";
import { table } from "./table/table.js";

test.each([
  ["", {}, "┌──┐\n│  │\n└──┘"],
  ["a", { title: "long" }, "┌─ long ─┐\n│ a      │\n└────────┘"],
  ["abcdef", { title: "t", border: "ascii" }, "+- t ----+\n| abcdef |\n+--------+"],
  ["aa bb", { maxWidth: 8, border: "rounded" }, "╭────╮\n│ aa │\n│ bb │\n╰────╯"],
  ["a", { title: "bb cc", maxWidth: 7 }, "┌────┐\n│ bb │\n│ cc │\n├────┤\n│ a  │\n└────┘"],
  ["abc", { title: "t", border: "plain" }, "t\n---\nabc"],
])("%j with %j", (text, options, picture) => {
  expect(panel(text, options)).toBe(picture);
});

test("a table keeps its layout inside", () => {
  expect(panel(table([{ n: 100 }, { n: 1 }]))).toBe("┌─────┐\n│   n │\n│ --- │\n│ 100 │\n│   1 │\n└─────┘");
});

test("a panel is square, fits its maxWidth and loses no text", () => {
  const texts = textOf([...CLUSTERS, ...SPACING, ...STYLES]);
  const visible = (text) => stripAnsi(text).replace(/[\s─-╿]/g, "");
  fc.assert(
    fc.property(texts, texts, fc.integer({ min: 1, max: 40 }), (text, title, maxWidth) => {
      const drawn = panel(text, { title, maxWidth });
      const [width, ...others] = new Set(drawn.split("\n").map(displayWidth));
      expect(others).toEqual([]);
      expect(width).toBeLessThanOrEqual(Math.max(maxWidth, 6));
      expect(visible(drawn)).toBe(visible(title + text));
    }),
    { numRuns: 300 },
  );
});

test("no control character gets through", () => {
  expect(panel(CONTROLS.join(" "), { title: CONTROLS.join(" ") })).not.toMatch(/[^\P{Cc}\n]/u);
});

test("bad input is refused", () => {
  expect(() => panel(["a"])).toThrow("Expected text to be a string");
  expect(() => panel("a", "title")).toThrow("Expected options to be an object");
  expect(() => panel("a", { title: 1 })).toThrow("Expected title to be a string");
  expect(() => panel("a", { maxWidth: 0 })).toThrow("Expected maxWidth to be a whole number");
});
