import { ZERO_WIDTH_SPACE } from "../marks/invisible.js";
import type { Mark } from "../marks/marks.js";
import type { Range } from "../marks/ranges.js";
import type { CodeBlock } from "./dialect.js";

export const OPENER = /^( {0,3})(`{3,}(?=[^`]*$)|~{3,})/;
const CLOSER = /^ {0,3}(`{3,}|~{3,}) *$/;
/** Whatever could be the markers of lists and quotes, before what could be a fence. */
const BEFORE_FENCE = /^(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){0,32}[ \t]*(?=```|~~~)/;

export function closes(line: string, fence: string): boolean {
  return CLOSER.exec(line)?.[1]?.startsWith(fence) ?? false;
}

/** A mark for the margin that a line of code starts with, if it has one and something follows it. */
export function marginMarks(text: string, { start, end }: Range, block: CodeBlock): Mark[] {
  const { margin } = block;
  const [lead] = /^[> \t]*/.exec(text.slice(start, Math.min(start + margin.length, end))) as RegExpExecArray;
  // A `>` beyond those of the margin is code.
  const { length } = lead.split(">", margin.split(">").length).join(">");
  return length > 0 && start + length < end
    ? [{ start, end: start + length, kind: "leading", context: block }]
    : [];
}

/**
 * Part of a line, fit to be a line of its own. If it would then open a block, or close the one it is in, a
 * zero-width space goes before its run of backticks or tildes.
 */
export function guardFence(part: string, block: CodeBlock | undefined): string {
  const [markers] = BEFORE_FENCE.exec(part) ?? [];
  if (markers === undefined) return part;
  const rest = part.slice(markers.length);
  const isFence = block ? closes(rest.trimEnd(), block.fence) : OPENER.test(rest);
  return isFence ? markers + ZERO_WIDTH_SPACE + rest : part;
}
