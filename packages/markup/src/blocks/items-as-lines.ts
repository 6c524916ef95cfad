import type { Block, MarkupContainer, MarkupItem } from "../model/block.js";
import type { Dialect } from "../model/dialect.js";
import { itemIndent, RULE_TEXT, textMarker } from "../model/markers.js";
import { type MarkupSpan, textSpan } from "../model/span.js";
import { sharedDepth } from "../model/style.js";
import { writeText } from "../spans/write-spans.js";
import { BLANK_LINE } from "./flow.js";

/**
 * For a dialect with no lists, as a chat has none: items become indented lines, and only the outermost quote stays.
 * A code block is not indented, since that would change its code.
 */
export function itemsAsLines(blocks: readonly Block[], dialect: Dialect): Block[] {
  const markerOf = (item: MarkupItem): string =>
    dialect.marker?.(item) ?? writeText(textMarker(item), dialect);
  const lines: Block[] = [];
  for (const [index, block] of blocks.entries()) {
    const previous = blocks[index - 1];
    const quote = block.containers.find(isQuote);
    const containers = quote ? [quote] : [];
    // Discord may take a heading just under a quote for text.
    const gap =
      block.type === "heading" && !quote && previous?.containers.some(isQuote) ? BLANK_LINE : block.gap;
    if (block.containers.every(isQuote)) {
      lines.push(gap === block.gap && block.containers.length < 2 ? block : { ...block, containers, gap });
      continue;
    }
    const text = markersOf(block, previous, markerOf);
    if (block.type === "paragraph" || block.type === "rule") {
      const spans = block.type === "rule" ? [textSpan(RULE_TEXT)] : indented(block.spans, block.containers);
      lines.push({ type: "paragraph", spans, containers, gap, lead: text });
    } else if (text.trim() === "") lines.push({ ...block, containers, gap });
    else
      lines.push(
        { type: "paragraph", spans: [], lead: text, containers, gap },
        { ...block, containers, gap: 1 },
      );
  }
  return lines;
}

/** What stands before a block's first line: a marker for each item that starts there, and an indent for the others. */
export function markersOf(
  { containers }: Block,
  previous: Block | undefined,
  markerOf: (item: MarkupItem) => string,
): string {
  const continued = sharedDepth(previous?.containers ?? [], containers);
  let markers = indentOf(containers.slice(0, continued));
  for (const container of containers.slice(continued))
    if (container.type === "item") markers += markerOf(container);
  return markers;
}

function indented(spans: readonly MarkupSpan[], containers: readonly MarkupContainer[]): MarkupSpan[] {
  return spans.map((span) =>
    span.type === "text" && span.text.includes("\n")
      ? textSpan(span.text.replace(/\n(?!\n)/g, "\n" + indentOf(containers)), span.styles)
      : span,
  );
}

function indentOf(containers: readonly MarkupContainer[]): string {
  return " ".repeat(containers.reduce((sum, each) => sum + (each.type === "item" ? itemIndent(each) : 0), 0));
}

function isQuote({ type }: MarkupContainer): boolean {
  return type === "quote";
}
