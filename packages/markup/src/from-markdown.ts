import { checkString } from "@fmt/core/kit";
import { readMarkdown } from "./markdown/read-markdown.js";
import { Markup } from "./message.js";

/**
 * Reads Markdown from anyone: CommonMark, with GFM's tables, strikethrough and task lists, and `||spoilers||`.
 * Raw HTML is text, and half-written Markdown is no error.
 *
 * ```js
 * fromMarkdown("# Hi\n\n<b> & `x`").render("telegram"); // → "<b>Hi</b>\n\n&lt;b&gt; &amp; <code>x</code>"
 * ```
 */
export function fromMarkdown(text: string): Markup {
  checkString(text, "text");
  // A file may start with a byte order mark, which would keep its first line from being a heading.
  return Markup.of(readMarkdown(text.startsWith("\ufeff") ? text.slice(1) : text));
}
