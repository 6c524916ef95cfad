import type { Block, Content, MarkupContainer } from "../model/block.js";
import type { Dialect } from "../model/dialect.js";
import { addSpan, isVisible, type MarkupSpan } from "../model/span.js";
import { sharedDepth } from "../model/style.js";
import { splitLines, trimBlankLines } from "../spans/lines.js";
import { judgeOf, type LinkJudge, settleLinks } from "../spans/links.js";

const NEXT_LINE = 1;
export const BLANK_LINE = 2;

/** Where loose spans stand, which decides what block they make. */
export interface Setting {
  readonly containers: readonly MarkupContainer[];
  /** The level of the heading that they are in. */
  readonly heading: number | undefined;
}

/**
 * Gathers spans into blocks, and keeps the gaps between them. Line ends that the message has beside a block are its
 * gap. Where it has none, the gap is a blank line, or one line end inside a tight list.
 */
export class Flow {
  readonly blocks: Block[] = [];
  readonly #judge: LinkJudge;
  #spans: MarkupSpan[] = [];
  #lineEnds = 0;
  #isUnderHeading = false;

  constructor(dialect: Dialect) {
    this.#judge = judgeOf(dialect);
  }

  addSpan(span: MarkupSpan): void {
    addSpan(this.#spans, span);
  }

  /** Makes a block of the spans so far, unless they are all white space. */
  endLines({ containers, heading }: Setting): void {
    if (this.#spans.length === 0) return;
    const { spans: trimmed, lineEndsBefore, lineEndsAfter } = trimBlankLines(this.#spans);
    const spans = settleLinks(trimmed, this.#judge);
    this.#spans = [];
    this.#lineEnds += lineEndsBefore;
    if (heading !== undefined) this.#addHeadings(spans, heading, containers);
    else if (spans.length > 0) this.addBlock({ type: "paragraph", spans }, containers);
    this.#lineEnds += lineEndsAfter;
  }

  addBlock(content: Content, containers: readonly MarkupContainer[]): void {
    const gap = this.#lineEnds || usualGap(this.blocks.at(-1)?.containers ?? [], containers);
    this.blocks.push({ containers, gap, isUnderHeading: this.#isUnderHeading, ...content });
    this.#lineEnds = 0;
    this.#isUnderHeading = false;
  }

  /** Says that the last block was a heading, which a dialect may have as a bold paragraph. */
  endHeading(): void {
    this.#isUnderHeading = true;
  }

  /** Asks for at least this many line ends before the next block. */
  widenGap(lineEnds: number): void {
    this.#lineEnds = Math.max(this.#lineEnds, lineEnds);
  }

  /** In Markdown of any kind a heading is one line, so each line is a heading of its own. */
  #addHeadings(spans: readonly MarkupSpan[], level: number, containers: readonly MarkupContainer[]): void {
    for (const [index, line] of splitLines(spans).entries()) {
      if (index > 0) this.#lineEnds++;
      if (line.some(isVisible)) this.addBlock({ type: "heading", level, spans: line }, containers);
    }
  }
}

function usualGap(before: readonly MarkupContainer[], after: readonly MarkupContainer[]): number {
  const depth = sharedDepth(before, after);
  const [left, entered] = [before[depth], after[depth]];
  const isNextItem = left?.type === "item" && entered?.type === "item" && left.list === entered.list;
  const around = isNextItem ? entered : after[depth - 1];
  return around?.type === "item" && !around.list.isLoose ? NEXT_LINE : BLANK_LINE;
}
