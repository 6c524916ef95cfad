import { checkString } from "@fmt/core/kit";

/** Punctuation that is markup where it stands. Each entry matches one character. */
const MARKUP = [
  /[\\`*_~[\]<>&|#]/, // anywhere
  /^[-+=:](?![a-z\d])/, // a bullet, a rule, a heading's underline or a table's
  /[.)](?<=^\d{1,9}.)(?!\S)/, // a numbered item
  /@|:(?=\/\/)|\.(?<=www.)/, // an address that GFM would turn into a link
];

/** White space at either end of a line, which a parser trims. No reference can stand for a vertical tab. */
const EDGE_SPACE = /^[^\S\n\v\r]|[^\S\n\v\r]$/gm;
const LINE_ENDS = /[\r\n]+/g;

let markup: RegExp | undefined;
let anyOfThem: RegExp | undefined;

function anyOf(patterns: readonly RegExp[], flags: string): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), flags);
}

/**
 * Escapes text so that CommonMark and GFM render it as itself, in one paragraph. Markup gets a backslash.
 * White space that a parser would drop, such as indentation or a blank line, becomes a character reference.
 *
 * ```js
 * escapeMarkdown("1. *Hi* <b>"); // → "1\\. \\*Hi\\* \\<b\\>"
 * ```
 */
export function escapeMarkdown(text: string): string {
  checkString(text, "text");
  // Most text, and above all most cells of a table, needs nothing, and one search can tell.
  anyOfThem ??= anyOf([...MARKUP, EDGE_SPACE, LINE_ENDS], "im");
  if (!anyOfThem.test(text)) return text;
  markup ??= anyOf(MARKUP, "gim");
  return text.replace(markup, "\\$&").replace(EDGE_SPACE, toReferences).replace(LINE_ENDS, protectLineEnds);
}

/** One line end between two lines is safe. More would end the paragraph, and one at either end is trimmed. */
function protectLineEnds(run: string, offset: number, text: string): string {
  const isSingle = run.length === 1 || run === "\r\n";
  return isSingle && offset > 0 && offset + run.length < text.length ? run : toReferences(run);
}

function toReferences(characters: string): string {
  return Array.from(characters, (character) => `&#${character.charCodeAt(0)};`).join("");
}
