import { escapeHtml } from "@fmt/text";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { expect, test } from "vitest";
import { CLUSTERS, MARKUP, textOf } from "../../awkward.fixture.js";
import { paginate } from "../paginate.js";

const html = (text, limit) => paginate(text, { limit, markup: "html" });

test.each([
  ["a tag", "<b>aaaa bbbb</b>", 12, ["<b>aaaa</b>", "<b>bbbb</b>"]],
  ["nested tags", "<B><i>aa bb</I></b>", 17, ["<B><i>aa</i></b>", "<B><i>bb</I></b>"]],
  ["a value with > and spaces", '<a t="> ">aa bb</a>', 17, ['<a t="> ">aa</a>', '<a t="> ">bb</a>']],
  ["a value that ends in a slash", "<a t=/>aa bb</a>", 14, ["<a t=/>aa</a>", "<a t=/>bb</a>"]],
  ["void and self-closing tags", "a<br>b<x/> cc", 10, ["a<br>b<x/>", "cc"]],
  ["a comment", "aa<!-- <b> -->bb", 13, ["aa", "<!-- <b> -->b", "b"]],
  ["entities", "a&amp;&#x1F600;b", 9, ["a&amp;", "&#x1F600;", "b"]],
  ["a bare < and &", "a < b & c", 5, ["a < b", "& c"]],
  ["misnested tags", "<b><i>a</b> bbbbbb</i>", 15, ["<b><i>a</b></i>", "<i>bbbbbb</i>"]],
  ["a stray end tag", "aa</b> bb", 6, ["aa</b>", "bb"]],
  ["an unclosed tag", "<b>aaaaaaa b", 11, ["<b>aaaa</b>", "<b>aaa</b>", "<b>b</b>"]],
  ["a tag that never ends", 'aa <a t="bb cc', 8, ["aa <a", 't="bb cc']],
  ["left-out end tags", "<li>aaa<li>bbb<li>ccc", 12, ["<li>aaa</li>", "<li>bbb</li>", "<li>ccc</li>"]],
  ["a script", "<script>a<b> c</script>", 21, ["<script>a<b></script>", "<script>c</script>"]],
  ["no empty element before a cut", "aaaa<b>bbbb</b>", 11, ["aaaa", "<b>bbbb</b>"]],
  ["no empty element after a cut", "<b>aaaa\n</b>cc", 11, ["<b>aaaa</b>", "cc"]],
  ["an element that was empty", "aaaaaa bb<i></i>", 9, ["aaaaaa", "bb<i></i>"]],
  ["no page of an empty element", "aaaaaaa <i></i>", 7, ["aaaaaaa"]],
  ["no page of line breaks", "aaaa<br><br><br>bbbb", 8, ["aaaa<br>", "bbbb"]],
  ["no page of blank references", "aaaaaa&nbsp;&#x200b;", 6, ["aaaaaa"]],
  ["no page of tags around U+200B", "aaaaaaaa <b>\u200b</b>", 8, ["aaaaaaaa"]],
  ["no page for text that is only tags", "<b> </b><!-- a -->", 99, []],
  ["a page of a picture", "aaaaaaaaaa <img src=a>", 11, ["aaaaaaaaaa", "<img src=a>"]],
])("%s", (_, text, limit, pages) => {
  expect(html(text, limit)).toEqual(pages);
});

test("nesting that no page can hold is refused, however deep", () => {
  expect(() => html(`${"<b>".repeat(50_000)}x`, 2000)).toThrow(RangeError);
});

/** Each character that a parser finds, but for blanks, with the elements around it. */
function charactersIn(node, around = []) {
  if (node.nodeName === "#text") return [...node.value.replace(/\s/g, "")].map((part) => [part, ...around]);
  if (node.nodeName === "#comment") return [];
  const inside = node.tagName ? [...new Set([...around, node.tagName + JSON.stringify(node.attrs)])] : around;
  return node.childNodes.flatMap((child) => charactersIn(child, inside.sort()));
}

const TAGS = ["<b>", "<i>", "<u title='>'>", '<s lang="a b">', "<code>"];
const leaf = fc.oneof(
  textOf([...CLUSTERS, ...MARKUP, " ", " ", "\n"], 20).map(escapeHtml),
  fc.constantFrom("<br>", "<br/>", "<!-- <b> -->"),
);
const nested = TAGS.reduce((inner, tag) => {
  const content = fc.array(fc.oneof(leaf, inner), { maxLength: 3 }).map((parts) => parts.join(""));
  return fc.oneof(
    content,
    content.map((text) => `${tag}${text}</${tag.match(/\w+/)}>`),
  );
}, leaf);
const misnested = textOf(["<b>x<i>y</b> z", "</i>", "</b>", "<u>v", "</u>", "word ", "\n"], 9);

test.each([
  ["well-formed", fc.array(nested).map((parts) => parts.join(""))],
  ["misnested", misnested.map((text) => `${text.replaceAll(" ", " abcdefghijklmnopqrstuvwxyz ")}</i></u>`)],
])("a parser reads %s HTML the same page by page, with no tag left open", (_, texts) => {
  fc.assert(
    fc.property(texts, fc.integer({ min: 85, max: 140 }), (text, limit) => {
      fc.pre(text.length > limit);
      const pages = html(text, limit);
      expect(pages.filter((page) => page.length > limit)).toEqual([]);
      const read = pages.flatMap((page) => {
        const characters = charactersIn(parseFragment(`${page}$`));
        expect(characters.pop()).toEqual(["$"]);
        expect(characters).not.toEqual([]);
        return characters;
      });
      expect(read).toEqual(charactersIn(parseFragment(text)));
    }),
  );
});
