// biome-ignore-all lint/suspicious/noControlCharactersInRegex: Python counts them as line ends and as spaces
import { checkString } from "@fmt/core/kit";

/** A line, as Python's `str.splitlines` finds them. */
const LINE = /[^\n-\r\x1c-\x1e\x85\u2028\u2029]+/g;
const NOT_SPACE = /[^\s\x1f]|\ufeff/;
const NOT_MARGIN = /[^ \t]|$/;

/**
 * Puts `prefix` before each line that holds more than white space, like Python's `textwrap.indent`.
 *
 * ```js
 * indent("a\n\nb", "> "); // → "> a\n\n> b"
 * ```
 */
export function indent(text: string, prefix: string): string {
  checkString(text, "text");
  checkString(prefix, "prefix");
  return text.replace(LINE, (line) => (NOT_SPACE.test(line) ? prefix + line : line));
}

/**
 * Removes the spaces and tabs that all lines start with, like Python's `textwrap.dedent`. A tab never equals
 * spaces. Blank lines do not count, and come back empty.
 *
 * ```js
 * dedent("  if x:\n    y\n"); // → "if x:\n  y\n"
 * ```
 */
export function dedent(text: string): string {
  checkString(text, "text");
  const lines = text.split("\n");
  let margin: string | undefined;
  for (const line of lines) {
    if (!isBlank(line)) margin = commonStart(margin ?? line.slice(0, line.search(NOT_MARGIN)), line);
  }
  return lines.map((line) => line.slice(isBlank(line) ? line.search(NOT_MARGIN) : margin?.length)).join("\n");
}

function isBlank(line: string): boolean {
  return /^[ \t]*\r?$/.test(line);
}

function commonStart(first: string, second: string): string {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return first.slice(0, length);
}
