import { expect, test } from "vitest";
import { paginate } from "../paginate.js";

test.each([
  ["a fence closes after code", "```js\nf()```\nsome prose here", 16, ["```js\nf()```", "some prose here"]],
  ["a fence opens after prose", "see ```js\naaaa\nbbbb```", 18, ["see ```js\naaaa\n```", "```js\nbbbb```"]],
  ["a first word is code if more follows it", "```aaaa bbbb```", 12, ["```aaaa ```", "```\nbbbb```"]],
  ["prose goes on after a fence", "```\naaaa``` > b", 11, ["```\naaaa```", "\\> b"]],
  ["a longer run is no longer fence", "````\naa```\nbb cc dd", 10, ["````\naa```", "bb cc dd"]],
  ["a fence that nothing closes is text", "```js\naaaa\nbbbb", 10, ["```js\naaaa", "bbbb"]],
  ["tildes are no fence", "~~~\naaaa\nbbbb", 8, ["~~~\naaaa", "bbbb"]],
  [
    "a block stays in its quote",
    "> ```\n> aa\n> bb\n> ```",
    16,
    ["> ```\n> aa\n> ```", "> ```\n> bb\n> ```"],
  ],
  ["a long quote takes all the rest", ">>> aaaa\nbbbb cccc", 9, [">>> aaaa", ">>> bbbb", ">>> cccc"]],
  ["a spoiler stays hidden", "||aaaa bbbb\n\ncccc||", 9, ["||aaaa||", "||bbbb||", "||cccc||"]],
  ["a strike goes on", "~~aaaa bbbb~~", 9, ["~~aaaa~~", "~~bbbb~~"]],
  ["small text goes on", "-# aaaa bbbb", 8, ["-# aaaa", "-# bbbb"]],
  ["no cut makes small text", "aaaaaa -# b", 7, ["aaaaaa", "\\-# b"]],
  ["nor a quote within a style", "||aaaaaa > bb||", 10, ["||aaaaaa||", "||\\> bb||"]],
  ["nor a heading within a heading", "# aaaaaa # bb", 8, ["# aaaaaa", "# \\# bb"]],
  ["tags and references show", "aaaaaa\n<br>\n&nbsp;", 6, ["aaaaaa", "<br>", "&nbsp;"]],
  ["indentation is no code", "aaaaaa\n    bb", 6, ["aaaaaa", "    bb"]],
  ["marks in an address are part of it", "https://a.io/*b cc* dd", 16, ["https://a.io/*b", "cc* dd"]],
])("on Discord, %s", (_, text, limit, pages) => {
  expect(paginate(text, { limit, flavor: "discord" })).toEqual(pages);
});
