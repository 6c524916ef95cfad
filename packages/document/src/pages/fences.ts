import { Containers } from "./containers.js";
import { type Context, type Mark, NOTHING_OPEN } from "./marks.js";

const LINE = /([^\r\n]*)(\r\n?|\n|$)/g;
const OPENER = /^( {0,3})(`{3,}(?=[^`]*$)|~{3,})/;
const CLOSER = /^ {0,3}(`{3,}|~{3,}) *$/;
/** Indentation that makes a fence plain code, unless a list item is around it. */
const DEEP_MARGIN = /(?:^|> ) {4}/;
/** More than this after a fence is no language name but text, which may have to be cut. */
const MAX_INFO = 100;

/** Whatever could be the markers of lists and quotes, before what could be a fence. */
const BEFORE_FENCE = /^[-+*>\d.) \t]*(?=```|~~~)/;
const ZERO_WIDTH_SPACE = "\u200b";

interface Block extends Context {
  readonly fence: string;
  readonly margin: string;
  /** Whether a page has to open the lists around the block too. Its last line may yet show that it does. */
  needsMarkers: boolean;
}

/**
 * Marks for the fenced code blocks of CommonMark. The fences of a block with no code count as content, so that
 * it is not lost. A run so long that no page could hold two is no fence, but text.
 */
export function fenceMarks(text: string, limit: number): Mark[] {
  const marks: Mark[] = [];
  if (!/```|~~~/.test(text)) return marks;
  const containers = new Containers();
  const textEnd = text.trimEnd().length;
  let block: Block | undefined;
  let hasCode = false;
  let previousEnd = 0;

  /** Ends the block with a mark that takes in the line end before it. */
  function close(end: number): void {
    const opener = marks.at(-1) as Mark;
    // With no line between them, both fences claim the same line end, and become one mark.
    const merged = opener.end > previousEnd ? marks.pop() : undefined;
    const atTop = merged?.atTop?.concat(text.slice(merged.end, end));
    const kind = hasCode ? "closing" : "content";
    marks.push({ start: merged?.start ?? previousEnd, end, kind, context: NOTHING_OPEN, atTop });
    block = undefined;
  }

  for (const { 1: line = "", 2: lineEnd = "", index: start } of text.matchAll(LINE)) {
    if (start === text.length) break;
    const end = start + line.length;
    const staysInside = containers.follow(line);
    if (block && !staysInside) {
      // Only the end of its list item ends this block, so each page has to have that item.
      block.needsMarkers = true;
      close(start);
    }

    if (!block) {
      containers.enter();
      const [, indent = "", fence = ""] = OPENER.exec(containers.rest) ?? [];
      if (fence && fence.length <= Math.max(limit / 2, MAX_INFO)) {
        const mark = openerMark({ line, lineEnd, start, fence, indent, isLast: end >= textEnd }, containers);
        marks.push(mark);
        block = mark.context;
        hasCode = false;
      }
    } else if (closes(containers.rest, block.fence)) {
      if (DEEP_MARGIN.test(line.slice(0, line.indexOf(block.fence)))) block.needsMarkers = true;
      close(end);
    } else {
      const length = marginOf(line, block.margin);
      if (length > 0) marks.push({ start, end: start + length, kind: "leading", context: block });
      hasCode ||= /\S/.test(containers.rest);
    }
    previousEnd = end;
  }
  return marks;
}

interface Opener {
  readonly line: string;
  readonly lineEnd: string;
  readonly start: number;
  readonly fence: string;
  readonly indent: string;
  /** Whether only blanks follow its line. */
  readonly isLast: boolean;
}

function openerMark(opener: Opener, containers: Containers): Mark & { context: Block } {
  const { line, lineEnd, start, fence, indent, isLast } = opener;
  const fenceStart = line.indexOf(fence);
  const info = line.slice(fenceStart + fence.length);
  const isText = info.length > MAX_INFO;
  const language = isText ? "" : (/^\s*\S+/.exec(info)?.[0] ?? "");
  const newline = lineEnd || "\n";

  const margin = containers.margin + indent;
  const markers = containers.markers + indent;
  const context: Block = {
    get opening() {
      return (this.needsMarkers ? markers : margin) + fence + language + newline;
    },
    closing: newline + margin + fence,
    fence,
    margin,
    needsMarkers: DEEP_MARGIN.test(margin),
  };

  const tail = isText ? "" : info + (isLast ? "" : lineEnd);
  const end = start + fenceStart + fence.length + tail.length;
  return {
    start,
    end,
    kind: isLast && !isText ? "content" : "leading",
    context,
    hasText: !isText && info.trimEnd() !== language,
    get atTop() {
      return context.needsMarkers ? markers + fence + tail : undefined;
    },
  };
}

function closes(line: string, fence: string): boolean {
  return CLOSER.exec(line)?.[1]?.startsWith(fence) ?? false;
}

/** The length of the margin that a line of code starts with, or 0 if nothing follows it. */
function marginOf(line: string, margin: string): number {
  const [lead] = /^[> \t]*/.exec(line.slice(0, margin.length)) as RegExpExecArray;
  // A `>` beyond those of the margin is code.
  const { length } = lead.split(">", margin.split(">").length).join(">");
  return length < line.length ? length : 0;
}

/**
 * Part of a line, fit to be a line of its own. If it would then open a block, or close the one it is in, a
 * zero-width space goes before its run of backticks or tildes.
 */
export function defuse(part: string, { fence }: Context): string {
  const [markers] = BEFORE_FENCE.exec(part) ?? [];
  if (markers === undefined) return part;
  const rest = part.slice(markers.length);
  const isFence = fence === undefined ? OPENER.test(rest) : closes(rest.trimEnd(), fence);
  return isFence ? markers + ZERO_WIDTH_SPACE + rest : part;
}
