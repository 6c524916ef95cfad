import { ZERO_WIDTH_SPACE } from "../marks/invisible.js";
import { opensHtmlBlock } from "./inline-html.js";
import type { Structure } from "./structure.js";

const FIRST_LINE = /^[^\r\n]*/;
/** A line that would be a rule, or make a heading of the line above. */
const FALSE_UNDERLINE = /^(?=[-=][-= \t]*$)/;
/** What would be taken for the closing marks of a heading. */
const FALSE_HEADING_END = /(?:^|[ \t])(?=#+[ \t]*$)/;
const DELIMITERS = ["*", "_"];

/** Which edges of a part are cuts. */
export interface Edges {
  readonly top?: boolean;
  readonly foot?: boolean;
}

/**
 * The part from `start` to `end`, with its prose written so that it shows the same alone: spans that go on over an
 * edge are opened or closed, and what would turn into markup at an edge gets a backslash.
 */
export function respell(structure: Structure, start: number, end: number, { top, foot }: Edges): string {
  const { text } = structure;
  const head = top ? openingAt(structure, start, end) : { text: "", end: start };
  const tail = foot ? closingAt(structure, head.end, end) : { text: "", start: end, closing: "" };
  let part = head.text + text.slice(head.end, tail.start) + tail.text;
  if (foot && !/^./.test(tail.closing)) part = escapeLastLine(structure, part, start, end);
  part += tail.closing;
  return top ? escapeFirstLine(structure, part, start) : part;
}

/** `part`, which stands for the text from `start` to `end`, with a guard wherever an edge would make a false block. */
export function guard(structure: Structure, part: string, start: number, end: number, edges: Edges): string {
  const { dialect } = structure;
  let guarded = part;
  if (edges.top && startsAnew(structure, start)) {
    guarded = guarded.replace(FIRST_LINE, (line) => dialect.guard(line, structure.blockAt(start)));
  }
  if (edges.foot && structure.splitsLine(end)) {
    guarded = changeLastLine(guarded, (line) => dialect.guard(line, structure.blockAt(end)));
  }
  return guarded;
}

/** `part` with a guard before a tag that stood within a paragraph, and would make HTML of all of it. */
export function guardHtml(structure: Structure, part: string, start: number): string {
  const prose = structure.proseAt(start);
  if (prose?.isHtml !== false || start === prose.start) return part;
  return part.replace(FIRST_LINE, (line) => (opensHtmlBlock(line) ? ZERO_WIDTH_SPACE + line : line));
}

/** What stands for the text from `start` up to the `end` of the result. */
function openingAt(structure: Structure, start: number, limit: number): { text: string; end: number } {
  const { text } = structure;
  const carried = structure.spans
    .carriedAt(start)
    .filter((content) => start >= content.start && start <= content.end);
  const opening = carried.reduce((inner, content) => content.opening + inner, "");
  if (carried[0]?.kind === "code") return { text: opening + (text[start] === "`" ? " " : ""), end: start };

  // A mark opens nothing if white space follows it.
  let first = start;
  while (opening && first < limit && /\s/.test(text.charAt(first))) first++;
  let end = first;
  if (opening || isInWord(text, start)) while (end < limit && isLoose(structure, end)) end++;
  return { text: opening + escapeEach(text.slice(first, end)), end };
}

/** What stands for the text from the `start` of the result up to `end`, and what closes the spans there. */
function closingAt(
  structure: Structure,
  limit: number,
  end: number,
): { text: string; start: number; closing: string } {
  const { text } = structure;
  const carried = structure.spans
    .carriedAt(end)
    .filter((content) => end >= content.start && end <= content.end);
  const closing = carried.reduce((inner, content) => inner + content.closing, "");
  if (carried[0]?.kind === "code") return { text: text[end - 1] === "`" ? " " : "", start: end, closing };

  // At the end of a page, the backslash of a line break would show.
  let last = end > limit && structure.spans.isLineBreak(end - 1) ? end - 1 : end;
  while (closing && last > limit && /\s/.test(text.charAt(last - 1))) last--;
  let start = last;
  if (closing && start > limit && text[start - 1] === "\\" && structure.spans.isText(start - 1)) start--;
  else if (closing || isInWord(text, end)) while (start > limit && isLoose(structure, start - 1)) start--;
  return { text: escapeEach(text.slice(start, last)), start, closing };
}

/** White space beside a mark counts as the edge of a page does, so only a cut with none changes what a mark can do. */
function isInWord(text: string, position: number): boolean {
  return position > 0 && /^\S\S$/.test(text.slice(position - 1, position + 1));
}

/** Whether the character at `index` is a `*` or `_` that is text where it stands. */
function isLoose(structure: Structure, index: number): boolean {
  const isDelimiter = DELIMITERS.includes(structure.text.charAt(index));
  return isDelimiter && structure.proseAt(index) !== undefined && structure.spans.isText(index);
}

/** Whether text at `start` comes to open a line, or a block, that it did not open before. */
function startsAnew(structure: Structure, start: number): boolean {
  const line = structure.lineAt(start);
  if (line?.kind === "continuation") return true;
  return line !== undefined && start > line.textStart && !structure.fences.at(start - 1);
}

function escapeEach(characters: string): string {
  return characters.replace(/./g, "\\$&");
}

function escapeFirstLine(structure: Structure, part: string, start: number): string {
  const line = structure.lineAt(start);
  if (!line || line.kind === "heading" || !startsAnew(structure, start)) return part;
  if (!structure.proseAt(Math.max(start, line.textStart))) return part;
  return part.replace(FIRST_LINE, (first) => first.replace(structure.dialect.falseMarker, "$&\\"));
}

/** A line that is cut short may be nothing but a marker, as `1.` is of `1.5`. */
function escapeLastLine(structure: Structure, part: string, start: number, end: number): string {
  const line = structure.lineAt(end);
  if (!line || end <= line.textStart || !structure.proseAt(end - 1)) return part;
  const { falseMarker, linesInteract } = structure.dialect;
  const leadLength = start < line.start ? line.textStart - line.start : Math.max(line.textStart - start, 0);
  return changeLastLine(part, (last) => {
    const [lead, rest] = [last.slice(0, leadLength), last.slice(leadLength)];
    if (line.kind === "heading") return linesInteract ? lead + rest.replace(FALSE_HEADING_END, "$&\\") : last;
    // The first line of a page is seen to as such, and a line that looked like a marker before is none now.
    if (start > line.textStart || falseMarker.test(structure.text.slice(line.textStart, line.end)))
      return last;
    return lead + rest.replace(falseMarker.test(rest) ? falseMarker : FALSE_UNDERLINE, "$&\\");
  });
}

function changeLastLine(part: string, change: (line: string) => string): string {
  const lineStart = Math.max(part.lastIndexOf("\n"), part.lastIndexOf("\r")) + 1;
  return part.slice(0, lineStart) + change(part.slice(lineStart));
}
