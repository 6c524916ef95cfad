import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { paginate } from "../paginate.js";
import { documents, shown } from "./reader.fixture.js";

describe("what fits on a page stays whole", () => {
  test.each([
    "\\*",
    "&amp;",
    "&#x1F600;",
    "`a b`",
    "``a ` b``",
    "**a b**",
    "~~a b~~",
    "[a b](/u)",
    '[a](/u_(v) "w x")',
    "![a b](/u)",
    "<https://a.io>",
    "https://a.io/b",
    '<a href="b c">',
    "<@1234567890>",
    "<:name:1>",
    "<t:1:R>",
    "</a b:1>",
    "<!here>",
    "@everyone",
    "<https://a.io|a b>",
  ])("%s, wherever the limit falls in it", (token) => {
    for (const flavor of ["commonmark", "discord"]) {
      for (let before = 1; before <= 20; before++) {
        const pages = paginate(`${"x".repeat(before)}${token} z`, { limit: 20, flavor });
        expect(pages.filter((page) => page.includes(token))).toHaveLength(1);
      }
    }
  });

  test("even if it then has no room for the marker of its quote", () => {
    expect(paginate("> aa <@123456> bb", { limit: 9 })).toEqual(["> aa", "<@123456>", "> bb"]);
  });
});

test.each([
  ["a quote", "when count > 5 stop", 10, ["when", "count > 5", "stop"]],
  ["a heading", "aa bbbb # c", 8, ["aa", "bbbb # c"]],
  ["a bullet, where no other space will do", "aaaaaa - b", 7, ["aaaaaa", "\\- b"]],
  ["a numbered item", "aaaaaa\n2. b", 7, ["aaaaaa", "2\\. b"]],
  ["a rule", "aaaaaa ***", 7, ["aaaaaa", "\\***"]],
  ["a definition", "aaaaaaaa\n[a]: b", 8, ["aaaaaaaa", "\\[a]: b"]],
  ["code", "aaaaaaaa\n    bbbb", 8, ["aaaaaaaa", "bbbb"]],
  ["HTML", "aaaaaaaa bb <div> *c*", 12, ["aaaaaaaa", "bb <div> *c*"]],
  ["emphasis", "aaaa_b_", 4, ["aaa", "a_b_"]],
  ["the end of a heading", "# aa # bb", 7, ["# aa", "# # bb"]],
])("no cut turns text into %s", (_, text, limit, pages) => {
  expect(paginate(text, { limit })).toEqual(pages);
});

test.each([
  ["a quote", "> aaa bbb", 6, ["> aaa", "> bbb"]],
  ["a quote that a line leaves out", "> aaa\nbbb", 6, ["> aaa", "> bbb"]],
  ["a heading", "## aaa bbb", 7, ["## aaa", "## bbb"]],
  ["an underlined heading", "aaa bbb\n===", 8, ["aaa\n===", "bbb\n==="]],
  ["styles", "**aaa _bbb ccc_**", 11, ["**aaa**", "**_bbb_**", "**_ccc_**"]],
  ["a code span", "`aaa *bbb*`", 8, ["`aaa`", "`*bbb*`"]],
  ["a link", "[aaa bbb](/u)", 10, ["[aaa](/u)", "[bbb](/u)"]],
  ["indented code", "    aaa *b*", 8, ["    aaa", "    *b*"]],
  ["the lists around a deep item", "- a\n  - b\n    - c", 9, ["- a", "  - b", "- - - c"]],
  ["the address of a reference", "[a] bb\ncccccc\n\n[a]: /u", 15, ["[a] bb\n\n[a]: /u", "cccccc\n\n[a]: /u"]],
])("%s goes on over a cut", (_, text, limit, pages) => {
  expect(paginate(text, { limit })).toEqual(pages);
});

test.each([
  ["U+200B", "aaaa\n\u200b\n\u200b\u200b\u200b\u200b", 4],
  ["the marker of a quote", "> aaaa\n>\n>\n>\n>\n>\n>\n>\n> bbbb", 6],
  ["a blank reference", "aaaaaa\n\n&nbsp;\n\nbbbbbb", 6],
  ["a tag", "aaaa\n<br>\nbbbb", 4],
  ["the tag of a block", "aaaaaaaa\n\n</table>\n\nbbbbbbbb", 8],
  ["a comment", "aaaaaaaa\n\n<!--c-->\n\nbbbbbbbb", 8],
])("no page is only %s", (_, text, limit) => {
  expect(paginate(text, { limit }).filter((page) => !/a(?!mp)|bb|b$/.test(page))).toEqual([]);
});

test("italics within italics do not meet at a cut, where they would read as bold", () => {
  const text = "*aa bb\n*i* cc dd ee*";
  expect(paginate(text, { limit: 15 }).flatMap(shown)).toEqual(shown(text));
});

test("a line of a log is not copied as a definition, and a definition too long to copy is kept", () => {
  expect(paginate("[i]: up\n[i]: it is down\nand so on", { limit: 23 })).toEqual([
    "[i]: up\n[i]: it is down",
    "and so on",
  ]);
  expect(paginate("[a] b\n\n[a]: /long/address", { limit: 18 }).at(-1)).toBe("[a]: /long/address");
});

test.each(["[a long label][r]", "> > > > [a][r]", "**_aaaa bbbb [a][r] cccc dddd_**"])(
  "a definition that has no room beside its link is kept: %s",
  (text) => {
    expect(paginate(`${text}\n\n[r]: /address`, { limit: 24 }).join("\n")).toContain("[r]: /address");
  },
);

test("pages too small for what they would have to add go without it", () => {
  expect(paginate("*a* > b", { limit: 1 }).join("")).toBe("*a*>b");
  expect(paginate("1. \na", { limit: 1 })).toEqual(["1", ".", "a"]);
});

test("each page, read by itself, shows what its part of the text showed", () => {
  // A link or a code span that fits only without the marks around it goes without them, which the rule allows.
  const isTight = (text, limit) =>
    (text.match(/\[b .*?\]\(\/u\)|(`+)b .*?[cx`]\1(?!`)/g) ?? []).some(
      ({ length }) => length <= limit && length > limit - 20,
    );
  fc.assert(
    fc.property(documents, fc.integer({ min: 50, max: 150 }), (text, limit) => {
      fc.pre(!isTight(text, limit));
      const pages = paginate(text, { limit });
      expect(pages.filter((page) => page.length > limit || shown(page).length === 0)).toEqual([]);
      expect(pages.flatMap(shown)).toEqual(shown(text));
    }),
    { numRuns: 300 },
  );
});
