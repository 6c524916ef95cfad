import { checkString, isRaw, RAW } from "@fmt/core/kit";

/** Text that is markup already, from `raw`. */
export interface RawMarkup {
  readonly [RAW]: true;
  toString(): string;
}

/** Telegram knows no named entities but these four, so the apostrophe goes by its number. */
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

function toMarkup(text: string | RawMarkup, unsafe: RegExp): string {
  if (isRaw(text)) return text.toString();
  checkString(text, "text");
  return text.replace(unsafe, (character) => ENTITIES[character] as string);
}

function element(tag: string, text: string | RawMarkup): string {
  return `<${tag}>${toMarkup(text, /[&<>]/g)}</${tag}>`;
}

/**
 * Marks text as markup already, so that the HTML styles and a Formatter's `escape` leave it alone.
 *
 * ```js
 * bold(raw(itshape("<x>"))); // → "<b><i>&lt;x&gt;</i></b>"
 * ```
 */
export function raw(html: string): RawMarkup {
  checkString(html, "html");
  return { [RAW]: true, toString: () => html };
}

/**
 * Escapes `& < > " '`, so that text is safe in an element and in a quoted attribute.
 *
 * ```js
 * escapeHtml('<a href="x">'); // → "&lt;a href=&quot;x&quot;&gt;"
 * ```
 */
export function escapeHtml(text: string | RawMarkup): string {
  return toMarkup(text, /[&<>"']/g);
}

/**
 * Bold HTML. Like every style, it escapes `& < >` unless the text comes from `raw`.
 *
 * ```js
 * bold("a<b"); // → "<b>a&lt;b</b>"
 * ```
 */
export function bold(text: string | RawMarkup): string {
  return element("b", text);
}

/**
 * Italic HTML.
 *
 * ```js
 * itshape("x"); // → "<i>x</i>"
 * ```
 */
export function itshape(text: string | RawMarkup): string {
  return element("i", text);
}

/**
 * Underlined HTML.
 *
 * ```js
 * underlined("x"); // → "<u>x</u>"
 * ```
 */
export function underlined(text: string | RawMarkup): string {
  return element("u", text);
}

/**
 * Bold and underlined HTML.
 *
 * ```js
 * boldu("x"); // → "<u><b>x</b></u>"
 * ```
 */
export function boldu(text: string | RawMarkup): string {
  return underlined(raw(bold(text)));
}

/**
 * Bold and italic HTML.
 *
 * ```js
 * boldit("x"); // → "<i><b>x</b></i>"
 * ```
 */
export function boldit(text: string | RawMarkup): string {
  return itshape(raw(bold(text)));
}

/**
 * Italic and underlined HTML.
 *
 * ```js
 * itshapeu("x"); // → "<u><i>x</i></u>"
 * ```
 */
export function itshapeu(text: string | RawMarkup): string {
  return underlined(raw(itshape(text)));
}

/**
 * Bold, italic and underlined HTML.
 *
 * ```js
 * bolditu("x"); // → "<u><i><b>x</b></i></u>"
 * ```
 */
export function bolditu(text: string | RawMarkup): string {
  return underlined(raw(boldit(text)));
}
