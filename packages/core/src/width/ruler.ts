import { textWidth } from "./display-width.js";
import { ESCAPE_SEQUENCE } from "./escape-sequence.js";
import { takeColumns } from "./take-columns.js";

/** The unit in which a field's width and a text's precision are counted. */
export interface Ruler {
  readonly measure: (text: string) => number;
  /** The longest start of `text` that measures at most `limit`. */
  readonly take: (text: string, limit: number) => string;
}

export const COLUMNS: Ruler = {
  measure: textWidth,
  take(text, limit) {
    const kept = takeColumns(text, limit);
    if (!kept.includes("\x1b")) return kept;
    // The escape sequences past the cut take no room, and they close the colours and links before it.
    return kept + (text.slice(kept.length).match(new RegExp(ESCAPE_SEQUENCE, "g"))?.join("") ?? "");
  },
};

export const CODE_POINTS: Ruler = {
  measure(text) {
    let count = 0;
    for (const _ of text) count++;
    return count;
  },
  take: (text, limit) => [...text.slice(0, 2 * limit)].slice(0, limit).join(""),
};
