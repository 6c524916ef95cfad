import type { Block } from "../model/block.js";
import { isCharacters, type MarkupSpan, textOf } from "../model/span.js";
import { sharedDepth } from "../model/style.js";
import { bodyOf } from "../model/table.js";

/** One span, one row of a table, or a block that has neither. */
export interface Unit {
  readonly start: number;
  readonly end: number;
  /** The index of its block, and its own among that block's spans or rows. */
  readonly block: number;
  readonly part: number;
  /** Whether a page may end inside it. */
  readonly isDivisible: boolean;
}

/** Stands for what is never cut. It is no white space, and joins no cluster. */
const FILLER = "\ufffc";

/**
 * A message as one line of text, in which any two offsets mark a page. A line end stands between blocks and between
 * rows. What is never cut takes as much room as its text, so that the work of writing a page follows its length.
 */
export class Strip {
  readonly text: string;
  readonly #blocks: readonly Block[];
  readonly #units: Unit[] = [];
  readonly #blockStarts: number[] = [];
  /** For each block, its start, or that of the headings just above it. */
  readonly #headedStarts: number[] = [];

  constructor(blocks: readonly Block[]) {
    this.#blocks = blocks;
    let text = "";
    for (const [block, content] of blocks.entries()) {
      if (block > 0) text += "\n";
      this.#blockStarts.push(text.length);
      this.#headedStarts.push(content.isUnderHeading ? (this.#headedStarts.at(-1) ?? 0) : text.length);
      const parts = partsOf(content);
      // A block with no parts, such as a rule, still needs a place.
      for (const [part, piece] of (parts.length > 0 ? parts : [1]).entries()) {
        const isDivisible = typeof piece === "string";
        if (part > 0 && !("spans" in content)) text += "\n";
        const start = text.length;
        text += isDivisible ? piece : FILLER.repeat(Math.max(piece, 1));
        this.#units.push({ start, end: text.length, block, part, isDivisible });
      }
    }
    this.text = text;
  }

  /** The first unit that ends after `offset`. */
  unitAt(offset: number): Unit {
    return this.#units[this.#indexAt(offset)] as Unit;
  }

  blockAt(offset: number): Block {
    return this.#blocks[this.unitAt(offset).block] as Block;
  }

  /** The end of the last block that ends at or before `offset`, or -1. */
  blockEndBefore(offset: number): number {
    return (this.#blockStarts[this.unitAt(offset).block] as number) - 1;
  }

  /** The same, but not the end of a heading. */
  bodyEndBefore(offset: number): number {
    return (this.#headedStarts[this.unitAt(offset).block] as number) - 1;
  }

  /** Moves an offset back, out of what is never cut. */
  outsideUnit(offset: number): number {
    if (offset >= this.text.length) return this.text.length;
    const { start, isDivisible } = this.unitAt(offset);
    return isDivisible ? offset : Math.min(start, offset);
  }

  /** The blocks from one offset up to another, without the white space at the end. */
  slice(from: number, to: number): Block[] {
    const end = from + this.text.slice(from, to).trimEnd().length;
    if (end === from) return [];
    const [first, last] = [this.unitAt(from), this.unitAt(end - 1)];
    const blocks = this.#blocks.slice(first.block, last.block + 1);
    // Only the blocks at the two ends can be cut.
    for (const block of new Set([first.block, last.block])) {
      const start = Math.max(from, this.#blockStarts[block] as number);
      const stop = Math.min(end, (this.#blockStarts[block + 1] ?? Infinity) - 1);
      const units = this.#units.slice(this.#indexAt(start), this.#indexAt(stop - 1) + 1);
      blocks[block - first.block] = sliceBlock(this.#blocks[block] as Block, units, from, end);
    }
    return this.#withoutContinuedItems(blocks, from);
  }

  /** An item that began on an earlier page has had its marker, and what is left of it stands outside the list. */
  #withoutContinuedItems(blocks: Block[], from: number): Block[] {
    const { block } = this.unitAt(from);
    const { containers } = this.#blocks[block] as Block;
    const isBlockStart = this.text.slice(this.#blockStarts[block], from).trimEnd() === "";
    const depth = isBlockStart
      ? sharedDepth(this.#blocks[block - 1]?.containers ?? [], containers)
      : containers.length;
    const continued = new Set(containers.slice(0, depth).filter(({ type }) => type === "item"));
    if (continued.size === 0) return blocks;
    return blocks.map((each) => ({
      ...each,
      containers: each.containers.filter((one) => !continued.has(one)),
    }));
  }

  #indexAt(offset: number): number {
    let [low, high] = [0, this.#units.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#units[middle] as Unit).end > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** The text of each part that may be cut, and the length of each that may not. */
function partsOf(block: Block): (string | number)[] {
  switch (block.type) {
    case "rule":
      return [];
    case "drawing":
      return block.rows.map((row) => row.length);
    case "table":
      return bodyOf(block.table).map((row) =>
        row.reduce((sum, { content }) => sum + textOf(content).length + 1, 0),
      );
    default:
      return block.spans.map((span) => (isCharacters(span) ? span.text : span.text.length));
  }
}

/** A table with only its rows from `first` up to `end`, where the footer counts as the last. Its header stays. */
export function sliceRows(block: Block, first: number, end: number): Block {
  if (block.type === "drawing") return { ...block, rows: block.rows.slice(first, end) };
  if (block.type !== "table") return block;
  const { rows, footer } = block.table;
  return {
    ...block,
    table: { ...block.table, rows: rows.slice(first, end), footer: end > rows.length ? footer : undefined },
  };
}

function sliceBlock(block: Block, units: readonly Unit[], from: number, to: number): Block {
  if (!("spans" in block)) return sliceRows(block, (units[0] as Unit).part, (units.at(-1) as Unit).part + 1);
  if (block.spans.length === 0) return block;
  const spans = units.map(({ start, end, part, isDivisible }) => {
    const span = block.spans[part] as MarkupSpan;
    const isWhole = !isDivisible || (from <= start && end <= to);
    return isWhole ? span : { ...span, text: span.text.slice(Math.max(from - start, 0), to - start) };
  });
  return { ...block, spans };
}
