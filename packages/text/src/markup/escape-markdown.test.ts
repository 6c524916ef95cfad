import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeMarkdown } from "./escape-markdown.js";
import { awkwardText, readCommonMark, readGfm } from "./parsers.fixture.js";

function expectToRenderAsItself(text) {
  // Line ends are compared by kind alone, since an HTML parser rewrites them.
  const flatten = (tree) => JSON.stringify(tree).replace(/\\r\\n|\\r/g, "\\n");
  for (const read of [readCommonMark, readGfm]) {
    expect(flatten(read(escapeMarkdown(text)))).toBe(flatten([["p", text]]));
  }
}

test.each([
  ...["# a", "a\n===", "a\n-", "- a", "+ a", "1. a", "12) a", "> a", "    a", "\ta", "***", "- [x] a"],
  ...["a|b\n-|-", "a\n:-:", "[a]: b", "![a](b)", "<b>", "&amp;", "a\\", "a  \nb", "a\n\nb", "\n", " "],
  ...["~a~", "www.a.com/_a_", "https://a.com/*", "a@b.co", "```"],
])("%j renders as itself", expectToRenderAsItself);

test("any text renders as itself", () => {
  fc.assert(fc.property(awkwardText.filter(Boolean), expectToRenderAsItself), { numRuns: 1500 });
}, 30_000);

test("leaves prose readable", () => {
  const prose = "Hello, world! It's 3.5 (or so): well-known.\n-5 + 2 = -3\n1.5 kg";
  expect(escapeMarkdown(prose)).toBe(prose);
});
