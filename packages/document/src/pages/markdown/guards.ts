import { ZERO_WIDTH_SPACE } from "../marks/invisible.js";
import { changeFirstLine, changeLastLine, type Part } from "./edges.js";
import { opensHtmlBlock } from "./inline-html.js";
import type { Structure } from "./structure.js";

/** `text`, which stands for `part`, with a zero-width space wherever an edge would make a false fence. */
export function guardFences(structure: Structure, text: string, { start, end, top, foot }: Part): string {
  const { guardFence } = structure.dialect;
  let guarded = text;
  if (top && structure.startsAnew(start)) {
    guarded = changeFirstLine(guarded, (line) => guardFence(line, structure.blockAt(start)));
  }
  if (foot && structure.splitsLine(end)) {
    guarded = changeLastLine(guarded, (line) => guardFence(line, structure.blockAt(end)));
  }
  return guarded;
}

/** `text` with a zero-width space before a tag that stood within a paragraph, and would make HTML of all of it. */
export function guardHtml(structure: Structure, text: string, start: number): string {
  const prose = structure.proseAt(start);
  if (prose?.isHtml !== false || start === prose.start) return text;
  return changeFirstLine(text, (line) => (opensHtmlBlock(line) ? ZERO_WIDTH_SPACE + line : line));
}
