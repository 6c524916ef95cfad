import { displayWidth } from "@fmt/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stripAnsi } from "../ansi/escapes.js";
import { leavesNothingOpen, paint, styledLine } from "../ansi/terminal.fixture.js";
import { truncate } from "./truncate.js";

const positions = fc.constantFrom("end", "middle", "start");

test.each([
  ["abcdefgh", 5, {}, "abcd…"],
  ["abcde", 5, {}, "abcde"],
  ["日本語です", 6, {}, "日本…"],
  ["🇪🇺!", 2, {}, "…"],
  ["abc", 0, {}, ""],
  ["abcdefgh", 5, { position: "middle" }, "ab…gh"],
  ["abcdefgh", 4, { position: "middle" }, "ab…h"],
  ["日本語です", 7, { position: "middle" }, "日…です"],
  ["abcdefgh", 5, { position: "start" }, "…efgh"],
  ["🇪🇺🇸🇪🇫🇮", 4, { position: "start" }, "…🇫🇮"],
  ["abcdefgh", 5, { ellipsis: "..." }, "ab..."],
  ["abcdefgh", 2, { ellipsis: "..." }, ".."],
  ["abcdefgh", 2, { ellipsis: "" }, "ab"],
  ["\x1b[31mabcdef\x1b[39m", 3, { position: "middle" }, "\x1b[31ma\x1b[39m…\x1b[31mf\x1b[39m"],
  ["a👩\x1b[31m\u200d💻bc", 4, {}, "a👩\x1b[31m\u200d💻\x1b[39m…"],
  ["ab👩\x1b[31m\u200d💻c", 3, { position: "start" }, "…\x1b[31mc\x1b[39m"],
])("shortens %j to %d columns with %j", (text, width, options, short) => {
  expect(truncate(text, width, options)).toBe(short);
});

test("fills the width but for half a wide character, with or without colours", () => {
  fc.assert(
    fc.property(styledLine, fc.nat(20), positions, (text, width, position) => {
      fc.pre(displayWidth(text) > width);
      const short = truncate(text, width, { position });
      expect([width - 1, width]).toContain(displayWidth(short));
      expect(stripAnsi(short)).toBe(truncate(stripAnsi(text), width, { position }));
    }),
    { numRuns: 500 },
  );
});

test("what is kept looks as it did on a terminal, and nothing stays open", async () => {
  await fc.assert(
    fc.asyncProperty(
      styledLine,
      fc.integer({ min: 1, max: 12 }),
      positions,
      async (text, width, position) => {
        fc.pre(displayWidth(text) > width);
        const short = truncate(text, width, { position });
        const [whole, kept] = [await paint(text), await paint(short)];
        const cut = kept.findIndex((character) => character.startsWith("…"));
        const tail = whole.slice(whole.length - (kept.length - cut - 1));
        expect(kept).toEqual([...whole.slice(0, cut), ...(await paint("…")), ...tail]);
        expect(await leavesNothingOpen(short)).toBe(true);
      },
    ),
    { numRuns: 50 },
  );
});

test("refuses bad arguments, also for text that fits", () => {
  expect(() => truncate("a", -1)).toThrow(RangeError);
  expect(() => truncate("a", 5, "...")).toThrow('Expected options to be an object, got "..."');
  expect(() => truncate("a", 5, { position: "left" })).toThrow('one of "end", "middle", "start", got "left"');
});
