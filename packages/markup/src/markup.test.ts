import { FormatError } from "@fmt/core";
import { expect, test } from "vitest";
import { mark, markup } from "./index.js";

const html = (message) => message.render("html");

test("the fields are those of format", () => {
  expect(String(markup("{{{0:>4}}} {0!r} {user.name:.{1}}", "a", 2, { user: { name: "Ada" } }))).toBe(
    "{   a} 'a' Ad",
  );
  expect(() => markup("{:d}", "a")).toThrow(FormatError);
  expect(() => markup("{} {}", 1)).toThrow(FormatError);
  expect(() => markup("{")).toThrow(FormatError);
});

test.each([
  ["{}", "# *a* <b>", "# *a* &lt;b&gt;"],
  ["**{}**", " a** ", "<strong> a** </strong>"],
  ["_{}_ ~~x~~", "", " <s>x</s>"],
  ["`{}`", "a`b", "<code>a`b</code>"],
  ["```\n{}\n```", "```\n*a*", "<pre><code>```\n*a*</code></pre>"],
  ["```{}\na\n```", "js", '<pre><code class="language-js">a</code></pre>'],
  ["\\{}", "*", "\\*"],
  ["[{0}]: {0}", "warn", "[warn]: warn"],
  ["\ufdd00\ufdd1 {}", "a", "\ufdd00\ufdd1 a"],
  ["{}", "\ufdd00\ufdd1", "\ufdd00\ufdd1"],
])("in %j, the value %j is text", (template, value, expected) => {
  expect(html(markup(template, value))).toBe(expected);
});

test.each([
  ["[a]({})", "https://a.b/?c=d&e", '<a href="https://a.b/?c=d&amp;e">a</a>'],
  ["[a][1]\n\n[1]: {}", "https://a.b/", '<a href="https://a.b/">a</a>'],
  ["[a](https://a.b/{})", "c/d e?é\ud83d", '<a href="https://a.b/c%2Fd%20e%3F%C3%A9%EF%BF%BD">a</a>'],
  ["<https://a.b/{}>", "c d", '<a href="https://a.b/c%20d">https://a.b/c%20d</a>'],
  ['![{0}](/{0} "{0}")', '"', '<img src="/%22" alt="&quot;" title="&quot;">'],
  ["[a]({})", "javascript:x", "a (javascript:x)"],
])("in %j, the value %j makes an address", (template, value, expected) => {
  expect(html(markup(template, value))).toBe(expected);
});

test("a message nests, also as a block, in a cell, or under a width", () => {
  expect(html(markup("*{}*", markup("**{}**", "a")))).toBe("<em><strong>a</strong></em>");
  expect(markup("Do:\n{}\nnow", mark.list(["a", "b"])).render("discord")).toBe("Do:\n- a\n- b\nnow");
  expect(markup("> {}", mark.codeblock("a")).render("discord")).toBe("> ```\n> a\n> ```");
  expect(html(markup("|a|\n|-|\n|{}|", mark.bold("|")))).toContain("<td><strong>|</strong></td>");
  expect(html(markup("{:3}|", mark.bold("a")))).toBe("<strong>a</strong>  |");
});

test("a message in code, or cut by a precision, is its text", () => {
  expect(html(markup("`{0}` {0:.1}", mark.bold("ab")))).toBe("<code>ab</code> a");
});

test("a spoiler stays hidden where only its text can stand", () => {
  expect(markup("`a {0}` {0:.1}", mark.spoiler("bc")).render("discord")).toBe("||`a bc`|| ||b||");
});

test("a field that would not show is an error", () => {
  expect(() => markup("```js {}\n```", "a")).toThrow(/Cannot place the field in \{\}/);
});

test("an array of messages is an error that names the fix", () => {
  expect(() => markup("{}", [mark.bold("a")])).toThrow(/array of messages in \{\}: .*mark\.join/);
});
