import { codeblock } from "@fmt/text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CLUSTERS, elementsIn, markdownToHtml, textIn, textOf } from "../../awkward.fixture.js";
import { paginate } from "../paginate.js";

test.each([
  ["a fence", "```js\naaaa\nbbbb\n```", 15, ["```js\naaaa\n```", "```js\nbbbb\n```"]],
  ["tildes", "~~~py\naaaa\n```\n~~~", 15, ["~~~py\naaaa\n~~~", "~~~py\n```\n~~~"]],
  ["a long fence", "````\n```\naaaa\n````", 15, ["````\n```\n````", "````\naaaa\n````"]],
  ["CRLF", "```\r\naaaa\r\nbbbb\r\n```", 15, ["```\r\naaaa\r\n```", "```\r\nbbbb\r\n```"]],
  ["an indented fence", " ```\n aa\n bb\n ```", 14, [" ```\n aa\n ```", " ```\n bb\n ```"]],
  ["a quote", "> ```\n> aa bb\n> ```", 17, ["> ```\n> aa\n> ```", "> ```\n> bb\n> ```"]],
  ["a list item", "- ```\n  aa\n  bb\n  ```", 17, ["- ```\n  aa\n  ```", "  ```\n  bb\n  ```"]],
  ["a deep list", "10. a\n    ```\n    b\n    ```", 21, ["10. a", "10. ```\n    b\n    ```"]],
  ["a deep list, with no code", "10. aaaaaaaa\n    ```\n    ```", 16, ["10. aaaaaaaa", "10. ```\n    ```"]],
  [
    "a lazy line in a list",
    "10. a\nlazy\n    ```\n    b\n    ```",
    21,
    ["10. a\nlazy", "10. ```\n    b\n    ```"],
  ],
  [
    "a block after a cut in its item's prose",
    "10. aaaaaaaaaaaaaaaaaaaaaaaa bb\n    ```\n    c\n    ```",
    28,
    ["10. aaaaaaaaaaaaaaaaaaaaaaaa", "bb", "10. ```\n    c\n    ```"],
  ],
  [
    "a block that needs only its inner item",
    "- aaaaaaaaaaaaaaaaaaaaaaaaaa\n  - b\n    ```\n    c\n    ```",
    28,
    ["- aaaaaaaaaaaaaaaaaaaaaaaaaa", "  - b\n    ```\n    c\n    ```"],
  ],
  ["a fence that its list ends", "- aaaaaaaa\n  ```\n  b\nc", 15, ["- aaaaaaaa", "- ```\n  b\nc"]],
  ["an unclosed fence", "```\naaaa\nbbbb\n", 12, ["```\naaaa\n```", "```\nbbbb\n```"]],
  ["a fence that its quote ends", "> ```\n> aa\nbbbbbbbb", 16, ["> ```\n> aa\n> ```", "bbbbbbbb"]],
  ["a title after the language", "```js t\naa\nbb\n```", 14, ["```js t\naa\n```", "```js\nbb\n```"]],
  ["a title before blank lines", "```js t\n\n\naaaa\n```", 14, ["```js t\n\n\n```", "```js\naaaa\n```"]],
  [
    "a fence after an empty item",
    "-\n\n  ```\naaaa\nbbbb\n```",
    16,
    ["-\n", "  ```\naaaa\n  ```", "  ```\nbbbb\n```"],
  ],
  ["code that looks like a quote", "aaaaaaaaaaaa\n ```\n> \n", 12, ["aaaaaaaaaaaa", " ```\n> \n ```"]],
  ["a longer closing fence", "```\naaaa\n``````", 12, ["```\naaaa\n```"]],
  ["a cut before the block, not after its fence", "hi\n```\naaaa\n```", 12, ["hi", "```\naaaa\n```"]],
  ["a blank line of code", "```\naaaa\n\nbbb\n```", 12, ["```\naaaa\n```", "```\n\nbbb\n```"]],
  ["a block with no code", "aaaaaaaa\n```hi\n\n```", 10, ["aaaaaaaa", "```hi\n\n```"]],
  ["a fence on the last line", "aaaaaaaa\n```hi\n", 10, ["aaaaaaaa", "```hi\n```"]],
  ["a code span, which is no fence", "```a```\nbbbb", 8, ["```a```", "bbbb"]],
  ["indented code, which is no fence", "    ```\n    a", 8, ["    ```", "    a"]],
  ["a cut that would open a block", "aa bb ```c", 8, ["aa", "bb ```c"]],
  ["a cut that would close one", "```\naa b ```\n```", 13, ["```\naa\n```", "```\nb ```\n```"]],
])("%s", (_, text, limit, pages) => {
  expect(paginate(text, { limit })).toEqual(pages);
});

test("fences are text in the other kinds of markup", () => {
  expect(paginate("```\naa\nbb\n```", { limit: 6, markup: "none" })).toEqual(["```\naa", "bb\n```"]);
});

test("a false fence that no cut avoids gets a zero-width space", () => {
  const pages = paginate("~".repeat(250), { limit: 101 });
  expect(pages).toEqual([100, 100, 50].map((length) => `\u200b${"~".repeat(length)}`));
});

test("a long text on the line of a fence is cut like any other", () => {
  const pages = paginate(`\`\`\`${"word ".repeat(30)}end\n\`\`\``, { limit: 110 });
  expect(pages).toEqual([`\`\`\`${"word ".repeat(19)}word\n\`\`\``, codeblock(`${"word ".repeat(10)}end`)]);
});

/** Each character of code that a parser finds, but for blanks, with its language. */
function codeIn(markdown) {
  return elementsIn(markdownToHtml(markdown))
    .filter((element) => element.tagName === "code" && element.parentNode.tagName === "pre")
    .flatMap((code) =>
      [...textIn(code).replace(/[\s\u200b]/g, "")].map((part) => part + code.attrs[0]?.value),
    );
}

const CONTAINERS = [
  ["", ""],
  ["  ", "  "],
  ["> ", "> "],
  ["- ", "  "],
  ["1. > ", "   > "],
  ["> - ", ">   "],
  ["- a\n  - b\n    ", "    "],
  ["10. some words, and so many of them that a cut may fall among them\n    ", "    "],
];

const prose = textOf([...CLUSTERS, " ", " ", "```", "~~~", "\nx"], 25).map((text) => `x${text}`);
const block = fc
  .record({
    container: fc.constantFrom(...CONTAINERS),
    fence: fc.constantFrom("```", "~~~", "`````"),
    language: fc.constantFrom("", "js"),
    lines: fc.array(textOf([...CLUSTERS, " ", " ", "x```", " ~~~x", "x ``` ", "> ", "- "], 15), {
      maxLength: 5,
    }),
  })
  .map(({ container: [first, margin], fence, language, lines }) =>
    [first + fence + language, ...[...lines, fence].map((line) => margin + line)].join("\n"),
  );

test("a parser finds the same code page by page, and no block left open", () => {
  const parts = fc.array(fc.tuple(prose, block), { maxLength: 3 });
  const limits = fc.integer({ min: 45, max: 90 });
  fc.assert(
    fc.property(parts, limits, fc.constantFrom("\n", "\r\n"), (parts, limit, lineEnd) => {
      const text = parts.flat().join("\n\n").replaceAll("\n", lineEnd);
      const pages = paginate(text, { limit });
      expect(pages.filter((page) => page.length > limit)).toEqual([]);
      expect(pages.flatMap((page) => codeIn(`${page}\n\nafter`))).toEqual(codeIn(text));
    }),
    { numRuns: 100 },
  );
});

test("a block deep in a list is found wherever the list is cut", () => {
  const item =
    "- a\n  1. b\n     - some words\n\n       and a paragraph\n       ```js\n       c d\n       ```\n";
  const text = item.repeat(3);
  const fenced = (markdown) => codeIn(markdown).filter((part) => part.endsWith("js"));
  expect(fenced(text)).toHaveLength(6);
  for (let limit = 40; limit < 130; limit += 7) {
    expect(paginate(text, { limit }).flatMap(fenced)).toEqual(fenced(text));
  }
});
