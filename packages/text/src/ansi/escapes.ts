// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what this file looks for
import { checkString, ESCAPE_SEQUENCE, showControls } from "@fmt/core/kit";

const ESCAPES = /* @__PURE__ */ new RegExp(ESCAPE_SEQUENCE, "g");
const CONTROLS_BUT_LAYOUT = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;
/** Only the 7-bit forms, since many terminals print the 8-bit ones as text. */
const COLOUR_OR_LINK = /(\x1b\[[\d:;]*m|\x1b\]8;[^;\0-\x1f\x7f-\x9f]*;[^\0-\x1f\x7f-\x9f]*(?:\x07|\x1b\\))/;
/** Under `screen` and on the Linux console, `tput sgr0` ends with this control. */
const SHIFT_IN_AFTER_RESET = /\x0f(?<=\x1b\[(?:0|0;10)?m\x0f)/g;
/** Clears the rest of the line, or chooses the usual character set. */
const HARMLESS = /\x1b\[0?K|\x1b\(B/g;

/** The escape sequences in text, in order. */
export function escapesIn(text: string): readonly string[] {
  return text.match(ESCAPES) ?? [];
}

/**
 * Removes colours, links and every other escape sequence. The text of a link stays. A sequence that is never
 * closed loses only its escape character, so that no text goes with it.
 *
 * ```js
 * stripAnsi("\x1b[31mred\x1b[0m"); // → "red"
 * ```
 */
export function stripAnsi(text: string): string {
  checkString(text, "text");
  return text.replace(ESCAPES, "");
}

/**
 * Makes text unable to move the cursor. Colours, links, tabs and line ends (LF and CRLF) stay. The sequences that
 * `grep --color` and `tput sgr0` write beside their colours go, and every other control is written as `\xNN`.
 */
export function showUnsafeControls(text: string): string {
  if (text.search(CONTROLS_BUT_LAYOUT) < 0) return text;
  return text
    .replace(SHIFT_IN_AFTER_RESET, "")
    .split(COLOUR_OR_LINK)
    .map((part, index) =>
      index % 2 ? part : part.replace(HARMLESS, "").replace(CONTROLS_BUT_LAYOUT, showControls),
    )
    .join("");
}
