import { isCharacters, type MarkupSpan } from "../model/span.js";

/** The spans of each line, without the line ends. */
export function splitLines(spans: readonly MarkupSpan[]): MarkupSpan[][] {
  const lines: MarkupSpan[][] = [[]];
  for (const span of spans) {
    const texts = isCharacters(span) ? span.text.split("\n") : [span.text];
    for (const [index, text] of texts.entries()) {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push({ ...span, text });
    }
  }
  return lines;
}

/** Spans without the blank lines at their ends, and how many line ends went with those. */
export interface Trimmed {
  readonly spans: readonly MarkupSpan[];
  readonly lineEndsBefore: number;
  readonly lineEndsAfter: number;
}

/** Takes the blank lines off both ends. Spans that are all white space leave nothing, and count as coming before. */
export function trimBlankLines(spans: readonly MarkupSpan[]): Trimmed {
  const ends = (spans[0]?.text[0] ?? "") + (spans.at(-1)?.text.at(-1) ?? "");
  if (!/\s/.test(ends)) return { spans, lineEndsBefore: 0, lineEndsAfter: 0 };
  const first = spans.findIndex(isSolid);
  if (first < 0) return { spans: [], lineEndsBefore: lineEndsIn(spans), lineEndsAfter: 0 };
  const last = spans.findLastIndex(isSolid);
  const kept = spans.slice(first, last + 1);
  const [before, after] = [spans.slice(0, first), spans.slice(last + 1)];
  const lineEndsBefore = lineEndsIn(before) + trimStart(kept);
  const lineEndsAfter = lineEndsIn(after) + trimEnd(kept);
  return {
    spans: (lineEndsBefore > 0 ? [] : before).concat(kept, lineEndsAfter > 0 ? [] : after),
    lineEndsBefore,
    lineEndsAfter,
  };
}

function isSolid(span: MarkupSpan): boolean {
  return !isCharacters(span) || /\S/.test(span.text);
}

/** The first line that is left keeps its indentation. */
function trimStart(spans: MarkupSpan[]): number {
  const span = spans[0] as MarkupSpan;
  const start = isCharacters(span) ? span.text.lastIndexOf("\n", span.text.search(/\S/)) + 1 : 0;
  if (start === 0) return 0;
  spans[0] = { ...span, text: span.text.slice(start) };
  return countLineEnds(span.text.slice(0, start));
}

function trimEnd(spans: MarkupSpan[]): number {
  const span = spans.at(-1) as MarkupSpan;
  const end = isCharacters(span) ? span.text.indexOf("\n", span.text.trimEnd().length) : -1;
  if (end < 0) return 0;
  spans[spans.length - 1] = { ...span, text: span.text.slice(0, end) };
  return countLineEnds(span.text.slice(end));
}

function lineEndsIn(spans: readonly MarkupSpan[]): number {
  return spans.reduce((count, { text }) => count + countLineEnds(text), 0);
}

function countLineEnds(text: string): number {
  return text.split("\n").length - 1;
}
