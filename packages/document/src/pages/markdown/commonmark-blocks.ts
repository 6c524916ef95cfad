import { type Mark, NOTHING_OPEN } from "../marks/marks.js";
import { countOf } from "../marks/ranges.js";
import { Containers, indexOfColumn } from "./containers.js";
import type { Blocks, CodeBlock, Line, LineKind, Prose } from "./dialect.js";
import { closes, marginMarks, OPENER } from "./fences.js";
import { opensHtmlBlock } from "./inline-html.js";
import { type SourceLine, sourceLines } from "./source-lines.js";

export const DEFINITION = /\[[^[\]]{1,999}\]:[ \t]*\S+(?:[ \t]+(?:"[^"]*"|'[^']*'|\([^()]*\)))?[ \t]*$/;
const WHOLE_DEFINITION = /* @__PURE__ */ new RegExp(`^ {0,3}${DEFINITION.source}`);
/** Indentation that makes a line plain code, unless a list item is around it. */
const DEEP_MARGIN = /(?:^|> ) {4}/;
const CODE_INDENT = "    ";
/** More than this after a fence is no language name but text, which may have to be cut. */
const MAX_INFO = 100;

/** A fenced block that is being read. */
interface OpenBlock {
  readonly context: CodeBlock;
  readonly opener: Line;
  /** What opens the lists and quotes around it. */
  readonly markers: string;
  hasCode: boolean;
}

/** Reads the lines of a text by the rules of CommonMark. It takes a block of HTML for a paragraph. */
export function readCommonMarkBlocks(text: string, limit: number): Blocks {
  return new BlockReader(text, limit).read();
}

class BlockReader {
  readonly #text: string;
  /** A run so long that no page could hold two is no fence, but text. */
  readonly #maxFence: number;
  readonly #textEnd: number;
  readonly #containers = new Containers();
  readonly #blocks: Blocks = { lines: [], prose: [], marks: [] };
  #block: OpenBlock | undefined;
  #previousEnd = 0;

  constructor(text: string, limit: number) {
    this.#text = text;
    this.#maxFence = Math.max(limit / 2, MAX_INFO);
    this.#textEnd = text.trimEnd().length;
  }

  read(): Blocks {
    for (const line of sourceLines(this.#text)) {
      const staysInside = this.#containers.follow(line.source);
      if (this.#block && !staysInside) {
        // Only the end of its list item ends this block, so each page has to have that item.
        this.#block.opener.lead = this.#block.markers;
        this.#closeBlock(this.#block, line.start);
      }
      if (this.#block) this.#readInBlock(line, this.#block);
      else this.#readOutside(line, this.#containers.enter());
      this.#previousEnd = line.end;
    }
    return this.#blocks;
  }

  #readOutside(line: SourceLine, found: LineKind): void {
    const { rest, lead } = this.#containers;
    if (found === "empty" && lead.trim() === "") return;
    const [, indent = "", fence = ""] = (found === "fence" && OPENER.exec(rest)) || [];
    if (fence && fence.length <= this.#maxFence) {
      this.#openBlock(line, indent, fence);
      return;
    }

    const { lines } = this.#blocks;
    const mayDefine =
      found === "paragraph" || (found === "continuation" && lines.at(-1)?.kind === "definition");
    const kind = mayDefine && WHOLE_DEFINITION.test(rest) ? "definition" : fence ? "paragraph" : found;
    const described = this.#describe(line, kind);
    this.#noteProse(described);
    lines.push(described);
  }

  #describe({ start, end, source }: SourceLine, kind: LineKind): Line {
    const { lead, rest, markers, margin, quotes } = this.#containers;
    const heading = kind === "heading" ? (/#+ */.exec(rest)?.[0] ?? "") : "";
    const textStart = start + indexOfColumn(source, lead.length + heading.length);
    const ownMarker = kind === "indented" ? CODE_INDENT : heading && `${heading.trimEnd()} `;
    const line: Line = {
      kind,
      start,
      textStart,
      end,
      reopening: quotes + ownMarker,
      continuesNumbered: kind === "continuation" && /\d/.test(markers),
    };
    if (kind === "continuation") {
      if (DEEP_MARGIN.test(lead) || lead.replaceAll(" ", "") !== quotes.replaceAll(" ", ""))
        line.lead = quotes;
    } else if (DEEP_MARGIN.test(kind === "indented" ? margin : lead)) {
      line.lead = markers + ownMarker;
    }
    return line;
  }

  #noteProse({ kind, textStart, end }: Line): void {
    const { lines, prose } = this.#blocks;
    const follows = lines.at(-1)?.kind === "paragraph" || lines.at(-1)?.kind === "continuation";
    if (follows && kind === "continuation") {
      prose.push({ ...(prose.pop() as Prose), end });
    } else if (follows && kind === "underline") {
      this.#keepUnderlineInReach((prose.at(-1) as Prose).start);
      const text = `\n${this.#containers.margin}${this.#text.slice(textStart, Math.min(textStart + 3, end))}`;
      prose.push({ ...(prose.pop() as Prose), underline: { end, text } });
    } else if (kind === "paragraph" || kind === "continuation" || kind === "heading") {
      prose.push({ start: textStart, end, isHtml: opensHtmlBlock(this.#text.slice(textStart, end)) });
    }
  }

  /** An underline deep in a list is one only on a page that opens the list, wherever in the heading that starts. */
  #keepUnderlineInReach(headingStart: number): void {
    const { markers, margin } = this.#containers;
    const { lines } = this.#blocks;
    if (!DEEP_MARGIN.test(margin)) return;
    for (const line of lines.slice(countOf(lines, ({ end }) => end <= headingStart))) {
      line.reopening = markers;
      line.lead = markers;
    }
  }

  #openBlock({ start, end, source, lineEnd }: SourceLine, indent: string, fence: string): void {
    const textStart = start + source.indexOf(fence);
    const info = this.#text.slice(textStart + fence.length, end);
    const isText = info.length > MAX_INFO;
    const language = isText ? "" : (/^\s*\S+/.exec(info)?.[0] ?? "");
    const newline = lineEnd || "\n";
    const margin = this.#containers.margin + indent;
    const markers = this.#containers.markers + indent;

    const opener: Line = { kind: "fence", start, textStart, end, reopening: "" };
    if (DEEP_MARGIN.test(margin)) opener.lead = markers;
    const context: CodeBlock = {
      // The block's last line may yet show that a page has to open the lists around it too.
      get opening() {
        return (opener.lead ?? margin) + fence + language + newline;
      },
      closing: newline + margin + fence,
      fence,
      margin,
    };
    const isLast = end >= this.#textEnd;
    this.#blocks.lines.push(opener);
    this.#blocks.marks.push({
      start,
      end: isText ? textStart + fence.length : end + (isLast ? 0 : lineEnd.length),
      kind: isLast && !isText ? "content" : "leading",
      context,
      hasText: !isText && info.trimEnd() !== language,
    });
    this.#block = { context, opener, markers, hasCode: false };
  }

  #readInBlock(line: SourceLine, block: OpenBlock): void {
    const { start, end, source } = line;
    const { rest, lead } = this.#containers;
    const isCloser = closes(rest, block.context.fence);
    if (isCloser) {
      if (DEEP_MARGIN.test(lead)) block.opener.lead = block.markers;
      this.#closeBlock(block, end);
    } else {
      this.#blocks.marks.push(...marginMarks(this.#text, line, block.context));
      block.hasCode ||= /\S/.test(rest);
    }
    if (!/\S/.test(source)) return;
    this.#blocks.lines.push({
      kind: isCloser ? "fence" : "code",
      start,
      textStart: start,
      end,
      reopening: "",
    });
  }

  /** Adds a mark that takes in the line end before it. With no code it counts as content, so that it is not lost. */
  #closeBlock({ hasCode }: OpenBlock, end: number): void {
    const { marks } = this.#blocks;
    // With no line between them, both fences claim the same line end, and become one mark.
    const merged = (marks.at(-1) as Mark).end > this.#previousEnd ? marks.pop() : undefined;
    const start = merged?.start ?? this.#previousEnd;
    marks.push({ start, end, kind: hasCode ? "closing" : "content", context: NOTHING_OPEN });
    this.#block = undefined;
  }
}
