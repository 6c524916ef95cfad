const ATTRIBUTE = String.raw`\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>\x60]+|'[^'<]*'|"[^"<]*"))?`;
/** No part of a tag holds a `<`, so failed matches never overlap. */
export const TAG: string = String.raw`<[a-z][a-z\d-]*(?:${ATTRIBUTE}){0,100}\s*/?>|</[a-z][a-z\d-]*\s*>`;

const BLOCK_NAMES =
  "address|article|aside|blockquote|body|caption|center|d[dlt]|details|dialog|div|fieldset|figcaption|figure|footer|form|h[1-6r]|head|header|html|iframe|li|link|main|menu|nav|[ou]l|option|p|pre|script|section|style|summary|t[dhr]|table|tbody|textarea|tfoot|thead|title";
const BLOCK_START = /* @__PURE__ */ new RegExp(
  String.raw`^ {0,3}(?:<!--|<\?|</?(?:${BLOCK_NAMES})(?:[\s>]|/>|$)|(?:${TAG})\s*$)`,
  "i",
);
/** Only these, since a chat service shows an unknown tag such as `<T>` as text. */
const BLANK_NAMES =
  "a|b|blockquote|br|center|code|del|details|div|em|h[1-6]|i|ins|kbd|li|[ou]l|p|pre|s|small|span|strong|sub|summary|sup|t[dhr]|table|tbody|thead|u";
const BLANK_TAG = /* @__PURE__ */ new RegExp(
  String.raw`^<(?:!--|/?(?:${BLANK_NAMES})(?:/?>|\s+[^<>]*[=/][^<>]*>))`,
  "i",
);

/** Whether CommonMark reads a line, and those after it, as HTML in which Markdown means nothing. */
export function opensHtmlBlock(line: string): boolean {
  return BLOCK_START.test(line);
}

/** Whether a tag or a comment shows nothing by itself. */
export function isBlankTag(tag: string): boolean {
  return BLANK_TAG.test(tag);
}
