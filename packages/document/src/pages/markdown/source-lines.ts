import type { Range } from "../marks/ranges.js";

const LINE = /([^\r\n]*)(\r\n?|\n|$)/g;

/** A line as it is written. Its range leaves out its line end. */
export interface SourceLine extends Range {
  readonly source: string;
  readonly lineEnd: string;
}

export function* sourceLines(text: string): Iterable<SourceLine> {
  for (const { 1: source = "", 2: lineEnd = "", index: start } of text.matchAll(LINE)) {
    if (start < text.length) yield { start, end: start + source.length, source, lineEnd };
  }
}
