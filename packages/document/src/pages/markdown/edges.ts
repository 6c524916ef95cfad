import { lastWhere } from "../../base/search.js";
import type { Range } from "../marks/ranges.js";
import type { Content } from "./spans.js";
import type { Structure } from "./structure.js";

/** A line that would be a rule, or make a heading of the line above. */
const FALSE_UNDERLINE = /^(?=[-=][-= \t]*$)/;
/** What would be taken for the closing marks of a heading. */
const FALSE_HEADING_END = /(?:^|[ \t])(?=#+[ \t]*$)/;

/** A part of the text, and which of its edges are cuts. */
export interface Part extends Range {
  readonly top?: boolean;
  readonly foot?: boolean;
}

/** What a page has at one edge of its prose. */
interface Edge {
  /** What opens or closes the spans that go on over the cut. */
  readonly marks: string;
  /** What stands for the text between the cut and `inner`. */
  readonly text: string;
  readonly inner: number;
  readonly isCode?: boolean;
}

/**
 * A part with its prose written so that it shows the same alone: spans that go on over an edge are opened or closed,
 * and what would turn into markup at an edge gets a backslash.
 */
export function respell(structure: Structure, { start, end, top, foot }: Part): string {
  const head = top ? topEdge(structure, { start, end }) : { marks: "", text: "", inner: start };
  const tail = foot ? footEdge(structure, { start: head.inner, end }) : { marks: "", text: "", inner: end };
  const middle = { start: head.inner, end: tail.inner };
  const carried = [...(top ? contentsAt(structure, start) : []), ...(foot ? contentsAt(structure, end) : [])];
  let text = head.text + escapeStars(structure, middle, carried) + tail.text;
  // A line with marks on it is no bare marker.
  if (foot && !/^./.test(tail.marks)) text = escapeLastLine(structure, text, { start, end });
  const mayOpenBlock = structure.dialect.markersNest ? !head.isCode : head.marks === "";
  if (top && mayOpenBlock) text = escapeFirstLine(structure, text, start);
  return head.marks + text + tail.marks;
}

export function changeFirstLine(text: string, change: (line: string) => string): string {
  return text.replace(/^[^\r\n]*/, change);
}

export function changeLastLine(text: string, change: (line: string) => string): string {
  const lineStart = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
  return text.slice(0, lineStart) + change(text.slice(lineStart));
}

function topEdge(structure: Structure, { start, end }: Range): Edge {
  const { text } = structure;
  const carried = contentsAt(structure, start);
  const marks = carried.reduce((inner, { opening }) => opening + inner, "");
  if (carried[0]?.kind === "code")
    return { marks, text: text[start] === "`" ? " " : "", inner: start, isCode: true };

  // A mark opens nothing if white space follows it.
  let first = start;
  while (marks && first < end && /\s/.test(text.charAt(first))) first++;
  const inner = first + (marks || isInWord(text, start) ? countLoose(structure, first, 1, end - first) : 0);
  return { marks, text: escapeEach(text.slice(first, inner)), inner };
}

function footEdge(structure: Structure, { start, end }: Range): Edge {
  const { text, spans } = structure;
  const carried = contentsAt(structure, end);
  const marks = carried.reduce((inner, { closing }) => inner + closing, "");
  if (carried[0]?.kind === "code")
    return { marks, text: text[end - 1] === "`" ? " " : "", inner: end, isCode: true };

  // At the end of a page, the backslash of a line break would show.
  let last = end > start && spans.isLineBreak(end - 1) ? end - 1 : end;
  while (marks && last > start && /\s/.test(text.charAt(last - 1))) last--;
  let inner = last;
  if (marks && inner > start && text[inner - 1] === "\\" && spans.isText(inner - 1)) inner--;
  else if (marks || isInWord(text, end)) inner -= countLoose(structure, last - 1, -1, last - start);
  return { marks, text: escapeEach(text.slice(inner, last)), inner };
}

/** What a cut at `position` closes and reopens, innermost first. A cut in a span's own marks cannot be mended. */
function contentsAt({ spans }: Structure, position: number): Content[] {
  return spans.carriedAt(position).filter(({ start, end }) => position >= start && position <= end);
}

/** White space beside a mark counts as the edge of a page does, so only a cut with none changes what a mark can do. */
function isInWord(text: string, position: number): boolean {
  return position > 0 && /^\S\S$/.test(text.slice(position - 1, position + 1));
}

/** Whether the character at `index` is a `*` or `_` that is text where it stands. */
function isLoose(structure: Structure, index: number): boolean {
  const isDelimiter = structure.text[index] === "*" || structure.text[index] === "_";
  return isDelimiter && structure.proseAt(index) !== undefined && structure.spans.isText(index);
}

/** How many such characters, all the same, stand in a row from `index` in the direction of `step`. */
function countLoose(structure: Structure, index: number, step: 1 | -1, most: number): number {
  if (most <= 0 || !isLoose(structure, index)) return 0;
  const { text } = structure;
  let length = 1;
  while (length < most && text[index + step * length] === text[index]) length++;
  // Spans use a run up from its ends, so what is left of it is in one piece.
  return lastWhere(1, length, (count) => isLoose(structure, index + step * (count - 1)));
}

/** Which asterisks pair up depends on the lengths of their runs, and the marks that a cut adds change those. */
function escapeStars(structure: Structure, { start, end }: Range, carried: readonly Content[]): string {
  const text = structure.text.slice(start, end);
  const styles = carried.filter(({ opening }) => opening.startsWith("*"));
  if (styles.length === 0) return text;
  return text.replace(/(?<=\S)\*|\*(?=\S)/g, (star, offset: number) => {
    const index = start + offset;
    const isInStyle = styles.some((style) => index >= style.start && index < style.end);
    return isInStyle && isLoose(structure, index) ? "\\*" : star;
  });
}

/** A run of one character, with a backslash before each. */
function escapeEach(run: string): string {
  return run && `\\${run[0]}`.repeat(run.length);
}

function escapeFirstLine(structure: Structure, text: string, start: number): string {
  const { falseMarker, markersNest } = structure.dialect;
  const line = structure.lineAt(start);
  if (!line || (line.kind === "heading" && !markersNest) || !structure.startsAnew(start)) return text;
  if (!structure.proseAt(Math.max(start, line.textStart))) return text;
  return changeFirstLine(text, (first) => first.replace(falseMarker, "$&\\"));
}

/** A line that is cut short may be nothing but a marker, as `1.` is of `1.5`. */
function escapeLastLine(structure: Structure, text: string, { start, end }: Range): string {
  const line = structure.lineAt(end);
  if (!line || end <= line.textStart || !structure.proseAt(end - 1)) return text;
  const { falseMarker, linesInteract } = structure.dialect;
  const leadLength = Math.max(line.textStart - Math.max(start, line.start), 0);
  return changeLastLine(text, (last) => {
    const [lead, rest] = [last.slice(0, leadLength), last.slice(leadLength)];
    if (line.kind === "heading") return linesInteract ? lead + rest.replace(FALSE_HEADING_END, "$&\\") : last;
    // The first line of a page is seen to as such, and a whole line that looks like a marker is still none in part.
    if (start > line.textStart || falseMarker.test(structure.textOf(line))) return last;
    return lead + rest.replace(falseMarker.test(rest) ? falseMarker : FALSE_UNDERLINE, "$&\\");
  });
}
