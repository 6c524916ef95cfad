import fc from "fast-check";
import { expect, test } from "vitest";
import { showUnsafeControls, stripAnsi } from "./escapes.js";
import { link, styledText } from "./terminal.fixture.js";

const broken = fc.string({
  unit: fc.constantFrom(..."\x1b\x1b[]8;;1mJa\\\x07\x9b\x9d\r\n\b", "\x1b[0m", "\x1b]8;;"),
});

test.each([
  ["colours", "\x1b[1;38:5:2ma\x1b[m", "a"],
  ["a link but not its text", `${link("https://a.test/")}a${link("")}`, "a"],
  ["cursor moves and titles", "\x1b[2J\x1b[?25l\x1b]0;title\x07a\x1b7", "a"],
  ["only the escape character of an unclosed sequence", "\x1b]8;;a b", "]8;;a b"],
  ["no tabs or line ends", "a\t\r\n", "a\t\r\n"],
])("stripAnsi removes %s", (_, text, stripped) => {
  expect(stripAnsi(text)).toBe(stripped);
});

test("what stripAnsi leaves cannot join into a new sequence", () => {
  fc.assert(
    fc.property(broken, (text) => ![..."\x1b\x9b\x9d"].some((start) => stripAnsi(text).includes(start))),
  );
});

test("showUnsafeControls keeps colours, links, tabs and line ends", () => {
  fc.assert(fc.property(styledText, (text) => showUnsafeControls(text) === text));
});

test.each([
  ["\x1b[2Ja", "\\x1b[2Ja"],
  ["\x1b[>4;2m", "\\x1b[>4;2m"],
  ["\x1b]0;title\x07", "\\x1b]0;title\\x07"],
  ["\x1b]8;;https://a.test/", "\\x1b]8;;https://a.test/"],
  ["\x1b]8;;a\nb\x07", "\\x1b]8;;a\nb\\x07"],
  ["a\rb\b\0\x7f\x9b1m", "a\\x0db\\x08\\x00\\x7f\\x9b1m"],
  ["\x1b\x1b[1m", "\\x1b\x1b[1m"],
])("showUnsafeControls shows the controls in %j", (text, shown) => {
  expect(showUnsafeControls(text)).toBe(shown);
});

test.each([
  ["grep --color", "a \x1b[01;31m\x1b[Kb\x1b[m\x1b[K c", "a \x1b[01;31mb\x1b[m c"],
  ["tput sgr0 for xterm", "\x1b[1ma\x1b(B\x1b[m", "\x1b[1ma\x1b[m"],
  ["tput sgr0 for screen", "\x1b[1ma\x1b[m\x0f\x0f", "\x1b[1ma\x1b[m\\x0f"],
  ["a text that hides a sequence around one", "\x1b\x1b[K[2J", "\\x1b[2J"],
])("showUnsafeControls drops the harmless sequences of %s", (_, text, shown) => {
  expect(showUnsafeControls(text)).toBe(shown);
});
