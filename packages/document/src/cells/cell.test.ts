import { formatValue } from "@fmt/core";
import { escapeHtml, escapeMarkdown } from "@fmt/text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CONTROLS, STYLES, textOf } from "../awkward.fixture.js";
import { controlledCell, htmlCell, markdownCell, terminalCell } from "./cell.js";

test("the shortcuts for a terminal change nothing", () => {
  const coloured = ["\x1b[31mred\x1b[39m", "\x1b[1;4mb\x1b[0m", "\x1b[44mc\x1b[39m"];
  fc.assert(
    fc.property(textOf(["a", "a ", "日", "\n", "\t", ...coloured, ...STYLES, ...CONTROLS], 4), (text) => {
      expect(terminalCell(text)).toEqual(controlledCell(text));
    }),
    { numRuns: 1000 },
  );
});

test("the shortcut for markup skips no escape", () => {
  fc.assert(
    fc.property(textOf([..."aa1 ,-/..:_'é日🎉\xa0\u2028\u3000\ufeff", "www", "WWW"], 5), (text) => {
      expect([markdownCell(text).text, htmlCell(text).text]).toEqual([
        escapeMarkdown(text),
        escapeHtml(text),
      ]);
    }),
    { numRuns: 1000 },
  );
});

test("the shortcut for numbers writes them as a field does", () => {
  fc.assert(
    fc.property(fc.oneof(fc.maxSafeInteger(), fc.double(), fc.bigInt(), fc.constant(-0)), (number) => {
      expect(terminalCell(number).text).toBe(formatValue(number));
    }),
  );
});
