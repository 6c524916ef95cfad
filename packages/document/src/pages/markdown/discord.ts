import { isVisible } from "../marks/invisible.js";
import { type Mark, NOTHING_OPEN } from "../marks/marks.js";
import { lastOf, type Range } from "../marks/ranges.js";
import type { Blocks, CodeBlock, Dialect, Line } from "./dialect.js";
import { marginMarks } from "./fences.js";
import { sourceLines } from "./source-lines.js";

const FENCE = "```";
/** Any three backticks open a block, and the next three close it. With none to close it, they are text. */
const BLOCK = /```[\s\S]+?```/g;
/** A lone first word is the language. */
const OPENER = /^```(?:[\w+.#-]{0,100}\r?\n)?/;
const QUOTE = "> ";
/** Quotes all the rest of a message. */
const LONG_QUOTE = ">>> ";
const LEAD = /^(?<quote> *(?:>>> |> ))?(?: *(?:(?<heading>#{1,3} |-# )|[-*] |\d{1,9}\. ))?/;

/** Discord has no published grammar. These rules are those of the parsers that its community keeps. */
export function discord(): Dialect {
  return {
    readBlocks,
    falseMarker: /^[ \t]*(?:(?=>|(?:#{1,3}|-#|[-*])(?:[ \t]|$))|\d{1,9}(?=\.(?:[ \t]|$)))/,
    // No cut makes three backticks that were not there, and no tilde makes a fence.
    guardFence: (line) => line,
    linesInteract: false,
    markersNest: true,
    pairedMarks: ["~~", "||"],
    hasLineBreaks: false,
    hasHtml: false,
    hasBareLinks: true,
  };
}

function readBlocks(text: string): Blocks {
  const fenced = Array.from(text.matchAll(BLOCK), ({ 0: block, index }) => ({
    start: index,
    end: index + block.length,
  }));
  const lines = readLines(text, fenced);
  // A style may run over any number of lines, up to a block.
  const prose = [...fenced, { start: text.length }].map(({ start }, index) => ({
    start: fenced[index - 1]?.end ?? 0,
    end: start,
  }));
  const marks = fenced.flatMap((range) => {
    const line = lastOf(lines, ({ start }) => start <= range.start) as Line;
    return blockMarks(text, range, /^>+ /.exec(line.reopening)?.[0] ?? "");
  });
  return { lines, prose, marks };
}

/** The lines that start outside a block, and what follows a block on its last line. */
function readLines(text: string, fenced: readonly Range[]): Line[] {
  const lines: Line[] = [];
  let longQuote = "";
  for (const { start, end, source } of sourceLines(text)) {
    const blockEnd = lastOf(fenced, (block) => block.start < start)?.end ?? 0;
    if (blockEnd > start) {
      const reopening = longQuote || (source.startsWith(QUOTE) ? QUOTE : "");
      if (blockEnd < end)
        lines.push({
          kind: "continuation",
          start: blockEnd,
          textStart: blockEnd,
          end,
          lead: reopening,
          reopening,
        });
    } else if (/\S/.test(source)) {
      const { 0: lead, groups: { quote = "", heading = "" } = {} } = LEAD.exec(source) as RegExpExecArray;
      const textStart = start + lead.length;
      const reopening = (longQuote || quote.trimStart()) + heading;
      const kind = textStart === end ? "empty" : heading ? "heading" : "paragraph";
      lines.push({ kind, start, textStart, end, lead: longQuote ? longQuote + lead : undefined, reopening });
      if (quote.endsWith(LONG_QUOTE)) longQuote = LONG_QUOTE;
    }
  }
  return lines;
}

/** `quote` is the marker of the quote that the block is in, if any. */
function blockMarks(text: string, { start, end }: Range, quote: string): Mark[] {
  const [opener] = OPENER.exec(text.slice(start, end - FENCE.length)) as RegExpExecArray;
  const codeStart = start + opener.length;
  const code = text.slice(codeStart, end - FENCE.length);
  const margin = quote === QUOTE && !/\n(?!> )/.test(opener + code) ? QUOTE : "";
  const newline = /\r?\n/.exec(opener)?.[0];
  const context: CodeBlock = {
    opening: (quote === LONG_QUOTE ? quote : margin) + opener + (newline ? "" : "\n"),
    // After code on the opening line, a line end could make a language of its first word.
    closing: (newline ? newline + margin : " ") + FENCE,
    fence: FENCE,
    margin,
  };

  const lastLineEnd = /\r?\n(?:> )?$/.exec(code)?.[0] ?? "";
  const closerStart = end - FENCE.length - (margin || lastLineEnd.endsWith("\n") ? lastLineEnd.length : 0);
  const margins = Array.from(margin ? sourceLines(text.slice(codeStart, closerStart)) : [])
    .filter((line) => newline || line.start > 0)
    .flatMap((line) =>
      marginMarks(text, { start: codeStart + line.start, end: codeStart + line.end }, context),
    );
  return [
    { start, end: codeStart, kind: "leading", context },
    ...margins,
    // With no code the fences count as content, so that they are not lost.
    { start: closerStart, end, kind: isVisible(code) ? "closing" : "content", context: NOTHING_OPEN },
  ];
}
