import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { parseFragment } from "parse5";

const UNITS = [
  ..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~a1 \t\f\xa0\ufeff\n\n\r日😀",
  ...["```", "~~~", "    ", "\r\n", "1. ", "- ", "---", "===", ":-:", "[x]", "[^1]", "](b)", "<b>", "</b>"],
  ...["&amp;", "&#35;", "&copy", "www.", "WWW.", "a.com", "https://", "a@b.co", "mailto:", "<!--"],
];

export const awkwardText = fc.string({ unit: fc.constantFrom(...UNITS), maxLength: 12, size: "max" });

function toTree(node) {
  if (node.nodeName === "#text") return node.value;
  return [
    node.nodeName,
    ...(node.attrs ?? []).map(({ value }) => ({ value })),
    ...(node.childNodes ?? []).map(toTree),
  ];
}

/** What a browser makes of HTML: text as strings, and elements as `[name, ...attributes, ...children]`. */
export function readHtml(html) {
  return parseFragment(html).childNodes.map(toTree);
}

export function readCommonMark(source) {
  return readHtml(micromark(source, { allowDangerousHtml: true }));
}

export function readGfm(source) {
  return readHtml(
    micromark(source, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] }),
  );
}

/** An HTML parser reads every line end as LF. */
export function withLineFeeds(text) {
  return text.replace(/\r\n?/g, "\n");
}
