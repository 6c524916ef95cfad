import fc from "fast-check";
import { expect, test } from "vitest";
import { codeblock, markdown, quote, Style } from "./code.js";
import { awkwardText, readCommonMark, readGfm, withLineFeeds } from "./parsers.fixture.js";

test.each([
  ["x", undefined, "`x`"],
  ["x", 2, "``x``"],
  ["a`b", undefined, "``a`b``"],
  ["`", undefined, "`` ` ``"],
  [" a ", undefined, "`  a  `"],
  ["a\n\nb", undefined, "`a  b`"],
  ["", undefined, "` `"],
])("quotes %j", (text, n, quoted) => {
  expect(quote(text, n)).toBe(quoted);
});

test("a parser reads quoted text back from one code span", () => {
  fc.assert(
    fc.property(awkwardText.filter(Boolean), fc.integer({ min: 1, max: 4 }), (text, n) => {
      const span = [["p", ["code", withLineFeeds(text).replaceAll("\n", " ")]]];
      expect(readCommonMark(quote(text, n))).toEqual(span);
      expect(readGfm(quote(text, n))).toEqual(span);
    }),
    { numRuns: 500 },
  );
});

test("a span needs a backtick", () => {
  expect(() => quote("x", 0)).toThrow(RangeError);
});

test("writes code blocks", () => {
  expect(codeblock("x = 1", Style.Python)).toBe("```python\nx = 1\n```");
  expect(markdown("# Hi", { endl: true })).toBe("```markdown\n# Hi\n```\n");
  expect(codeblock("```")).toBe("````\n```\n````");
  expect(codeblock("```", "js", { flavor: "discord" })).toBe("```js\n`\u200b`\u200b`\n```");
});

test("each style is its name in lower case", () => {
  const names = "AsciiDoc AHK Bash Diff DSConfig Markdown Python PHP CSS HTML YML LDIF".split(" ");
  expect(Style).toEqual(Object.fromEntries(names.map((name) => [name, name.toLowerCase()])));
});

test("a parser reads the text back from one code block", () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      const code = ["code", { value: "language-c++" }, withLineFeeds(`${text}\n`)];
      expect(readCommonMark(codeblock(text, "c++"))).toEqual([["pre", code]]);
    }),
    { numRuns: 500 },
  );
});

test("for Discord, three backticks stand only at the two ends", () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      const parts = codeblock(text, "", { flavor: "discord" }).split("```");
      expect(parts.map((part) => part.replaceAll("\u200b", ""))).toEqual(["", `\n${text}\n`, ""]);
    }),
  );
});

test("refuses a language that would break the fence, and bad options", () => {
  expect(() => codeblock("x", "a`")).toThrow(RangeError);
  expect(() => codeblock("x", "a\nb")).toThrow("no backtick or line end");
  expect(() => codeblock("x", "js", { flavor: "slack" })).toThrow(RangeError);
  expect(() => markdown("x", true)).toThrow(TypeError);
});
