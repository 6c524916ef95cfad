import { checkString } from "@fmt/core/kit";
import { decodeHTML } from "entities/decode";

/**
 * A tag ends at the first `>` outside quotes, or if they do not pair up, at the first of all. None holds a `<`, so
 * failed matches never overlap, and the count keeps a hostile one from filling the pattern's stack.
 */
const TAG = /(<[a-z](?:[^<>"']*=(?:"[^"<]*"|'[^'<]*')){0,1000}[^<>"']*>|<[a-z][^<>]*>)/i;

/**
 * Decodes character references as a browser does, once. Tags stay as they are, attributes included. The
 * result is plain text: escape it again before it goes into a page.
 *
 * ```js
 * cleanHtml("<b>Tom &amp; Jerry</b> &amp;lt; &copy"); // → "<b>Tom & Jerry</b> &lt; ©"
 * ```
 */
export function cleanHtml(text: string): string {
  checkString(text, "text");
  return text
    .split(TAG)
    .map((part, index) => (index % 2 ? part : decodeHTML(part)))
    .join("");
}
