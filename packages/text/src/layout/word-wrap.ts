import { checkCount, checkString, textWidth } from "@fmt/core/internal";
import { escapesIn } from "../ansi/escapes.js";
import { OpenStyles } from "../ansi/open-styles.js";
import { breakLine } from "./break-line.js";

const TAB_SIZE = 8;

/**
 * Wraps text to `width` columns, at spaces and between CJK characters. A word that is too long is broken.
 * Line ends stay (CRLF as LF), tabs become spaces, and each line closes its own colours and links. Only a
 * single cluster that is wider than `width` passes it, on a line of its own.
 *
 * ```js
 * wordWrap("the quick brown fox", 10); // → "the quick\nbrown fox"
 * ```
 */
export function wordWrap(text: string, width: number, _notForMap?: never): string {
  checkString(text, "text");
  checkCount(width, "width", 1);
  return wrapLines(text, width).join("\n");
}

/** The lines of `wordWrap`, unchecked. With a width of `Infinity` it only splits lines and expands tabs. */
export function wrapLines(text: string, width: number): string[] {
  const styles = new OpenStyles();
  const wrapped: string[] = [];
  for (const source of text.replaceAll("\r\n", "\n").split("\n")) {
    const line = expandTabs(source);
    let done = 0;
    for (const { start, end } of breakLine(line, width)) {
      const kept = dropGap(line.slice(done, start), styles);
      wrapped.push(kept + styles.isolate(line.slice(start, end)));
      done = end;
    }
    wrapped[wrapped.length - 1] += dropGap(line.slice(done), styles);
  }
  return wrapped;
}

function expandTabs(line: string): string {
  if (!line.includes("\t")) return line;
  // Each part starts at a tab stop, so its own width tells how far the next stop is.
  const parts = line.split("\t");
  const last = parts.pop();
  return parts.map((part) => part + " ".repeat(TAB_SIZE - (textWidth(part) % TAB_SIZE))).join("") + last;
}

/** The colours and links in a gap open on the next line. Returns its other escapes, which must not be lost. */
function dropGap(gap: string, styles: OpenStyles): string {
  if (gap === "" || gap === " ") return "";
  let kept = "";
  for (const sequence of escapesIn(gap)) {
    if (!styles.follow(sequence)) kept += sequence;
  }
  return kept;
}
