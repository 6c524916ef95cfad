import { ESCAPE_SEQUENCE } from "@fmt/core/kit";
import { OpenStyles } from "@fmt/text/kit";
import type { Mark } from "./marks.js";

/** A mark for each escape sequence, with the colours and the link that are open after it. */
export function escapeMarks(text: string): Mark[] {
  const styles = new OpenStyles();
  return Array.from(text.matchAll(new RegExp(ESCAPE_SEQUENCE, "g")), ({ 0: sequence, index: start }) => {
    const kind = styles.follow(sequence) ? "opening" : "blank";
    const context = { opening: styles.opening, closing: styles.closing };
    return { start, end: start + sequence.length, kind, context };
  });
}
