import fc from "fast-check";
import MarkdownIt from "markdown-it/browser";
import { expect, test } from "vitest";
import { fromMarkdown, Markup } from "./index.js";
import { readMarkdown, readTokens } from "./markdown/read-markdown.js";

test.each([
  ["\ufeff# a", "<b>a</b>"],
  ["a\nb  \nc", "a\nb\nc"],
  ["<b>a</b> <!-- b -->", "&lt;b&gt;a&lt;/b&gt; &lt;!-- b --&gt;"],
  ["||a **b**|| x||y||z", "<tg-spoiler>a <b>b</b></tg-spoiler> x<tg-spoiler>y</tg-spoiler>z"],
  ["a || b || c `||` \\||d||", "a || b || c <code>||</code> ||d||"],
  ["[||a||](https://a.b)", '<a href="https://a.b"><tg-spoiler>a</tg-spoiler></a>'],
  ["**注意：**这是。これは**「重要」**です", "<b>注意：</b>这是。これは<b>「重要」</b>です"],
  ["**C++**는 ~~(旧)~~版 **a:**b", "<b>C++</b>는 <s>(旧)</s>版 **a:**b"],
  ["**甲**，**乙**、*丙「**丁**」戊* 一 * 二*", "<b>甲</b>，<b>乙</b>、<i>丙「<b>丁</b>」戊</i> 一 * 二*"],
  ["https://a.b/__c__.py _https://a.b/d_ __e__", "https://a.b/__c__.py <i>https://a.b/d</i> <b>e</b>"],
  ["- [ ] a\n- [x] b\n- \\[x] c", "☐ a\n☑ b\n• [x] c"],
  ["7. a\n\n8. b", "7. a\n\n8. b"],
  ["a | b\n--|--:\nc | 10", "<pre>a   b\n-  --\nc  10</pre>"],
  ["```js title\nhalf", '<pre><code class="language-js">half</code></pre>'],
  ["[a](javascript:b)", "a (javascript:b)"],
  ["[![ci](https://a.b/c.svg)](https://d.e)", '<a href="https://d.e">ci</a> (https://a.b/c.svg)'],
])("reads %j", (text, expected) => {
  expect(fromMarkdown(text).render("telegram")).toBe(expected);
});

test.each([
  ["quotes", (depth) => `${"> ".repeat(depth)}end`],
  ["lists", (depth) => `${"- ".repeat(depth)}end`],
  ["emphasis", (depth) => `${"**".repeat(depth)}end${"**".repeat(depth)}`],
  ["images", (depth) => `${"![".repeat(depth)}end${"](a)".repeat(depth)}`],
])("%s nest 100 deep, and no deeper", (_, nested) => {
  expect(String(fromMarkdown(nested(100)))).toContain("end");
  for (const depth of [101, 150, 5000])
    expect(() => fromMarkdown(nested(depth))).toThrow(/nested at most 100 deep/);
});

test.each(["[", "![", "[a](", "*a ", "||a ", "<"])(
  "unclosed %j is text, however much of it there is",
  (unit) => {
    const text = unit.repeat(3000);
    expect(String(fromMarkdown(`${text} [a](b) end`)).replaceAll(" ", "")).toBe(
      `${text}a(b)end`.replaceAll(" ", ""),
    );
  },
);

test("refuses what is no string, or over 10 million characters", () => {
  expect(() => fromMarkdown(null)).toThrow(TypeError);
  expect(() => fromMarkdown("a".repeat(10_000_001))).toThrow(RangeError);
});

test("refuses a definition whose uses come to over 10 million characters", () => {
  const used = (times) => `[a]: ${"b".repeat(10_000)}\n\n${"[a] ".repeat(times)}`;
  expect(fromMarkdown(used(1000))).toBeInstanceOf(Markup);
  expect(() => fromMarkdown(used(1001))).toThrow(/addresses come to at most 10 million/);
});

test("a table that would be nearly all padding is not aligned", () => {
  const long = "c".repeat(1000);
  const table = (rows) => String(fromMarkdown(`a|b\n-|-\n${long}|d${"\ne|f".repeat(rows)}`));
  expect(table(200)).toBe(`a | b\n${long} | d${"\ne | f".repeat(200)}`);
  expect(table(50).split("\n").at(-1)).toBe(`${"e".padEnd(1000)}  f`);
});

test("the quick parser reads what markdown-it reads as it comes", () => {
  const usual = Object.assign(new MarkdownIt(), {
    validateLink: () => true,
    normalizeLink: String,
    normalizeLinkText: String,
  });
  const units = [
    ..."ab  \n\n\t*_`[]()!<>\\&#-",
    "| ",
    "**",
    "~~",
    "- ",
    "1. ",
    "> ",
    "```",
    "](u)",
    "[a]: u\n",
    "&amp;",
    "<a:b>",
    "\n-|-\n",
  ];
  const property = fc.property(
    fc.string({ unit: fc.constantFrom(...units), maxLength: 25, size: "max" }),
    (text) => {
      fc.pre(!text.includes("||"));
      expect(readMarkdown(text)).toEqual(readTokens(usual.parse(text, {})));
    },
  );
  fc.assert(property, { numRuns: 3000 });
});
