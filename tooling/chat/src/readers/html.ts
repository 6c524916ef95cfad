import { HtmlRenderer, Parser } from "commonmark";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { parseFragment } from "parse5";
import { Reading } from "./reading.js";

const MARKS = {
  strong: "bold",
  em: "italic",
  u: "underline",
  s: "strike",
  del: "strike",
  code: "code",
  pre: "fence",
  blockquote: "quote",
  li: "item",
  table: "table",
};
const OTHER_TAGS = /^(?:p|br|hr|h\d|ul|ol|span|a|img|input|caption|thead|tbody|tfoot|tr|th|td)$/;
const ATTRIBUTES = [
  "href",
  "src",
  "alt",
  "title",
  "class",
  "style",
  "start",
  "align",
  "type",
  "checked",
  "disabled",
];

/** Reads as a browser does. */
export function readHtml(source) {
  const reading = new Reading();

  function visit(node, marks) {
    if (node.nodeName === "#text") return reading.add(node.value, marks);
    const name = node.nodeName;
    const attributes = Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value]));
    if (!(name in MARKS) && !OTHER_TAGS.test(name)) reading.hazards.push(name);
    reading.hazards.push(...Object.keys(attributes).filter((key) => !ATTRIBUTES.includes(key)));
    if (name === "br") reading.add("\n", marks);
    if (name === "img") reading.add(attributes.alt, [...marks, "image"]);
    if (name === "a" || name === "img") reading.addresses.push(attributes.href ?? attributes.src);
    const own = [
      MARKS[name],
      name === "a" && "link",
      attributes.class === "spoiler" && "spoiler",
      /^h\d/.test(name) && "heading",
    ];
    for (const child of node.childNodes ?? []) visit(child, [...marks, ...own.filter(Boolean)]);
  }

  for (const node of parseFragment(source, { onParseError: ({ code }) => reading.hazards.push(code) })
    .childNodes)
    visit(node, []);
  // A reference to a noncharacter is a parse error, and harmless.
  reading.hazards = reading.hazards.filter((hazard) => !hazard.startsWith("noncharacter"));
  return reading;
}

function readRendered(html) {
  return readHtml(html.replaceAll("<br />\n", "<br>"));
}

/** The reference parser, which knows no GFM. */
export function readCommonMark(source) {
  return readRendered(new HtmlRenderer().render(new Parser().parse(source)));
}

/** GFM without its bare addresses, which are linked whether they are escaped or not. */
export function readGfm(source) {
  const disable = { null: ["emailAutolink", "protocolAutolink", "wwwAutolink"] };
  const options = {
    allowDangerousHtml: true,
    allowDangerousProtocol: true,
    extensions: [gfm(), { disable }],
    htmlExtensions: [gfmHtml()],
  };
  return readRendered(micromark(source, options));
}
