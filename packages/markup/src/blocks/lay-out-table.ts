import type { Block, Content } from "../model/block.js";
import type { Dialect } from "../model/dialect.js";
import { RULE_TEXT, textMarker } from "../model/markers.js";
import { addSpan, type MarkupSpan, NO_STYLES, textSpan } from "../model/span.js";
import { hasStyle, type MarkupStyle } from "../model/style.js";
import { mapCells, type Table } from "../model/table.js";
import type { Tree } from "../model/tree.js";
import { cleanText } from "../spans/clean-text.js";
import { writeSpans } from "../spans/write-spans.js";
import { codeOfDrawing, drawTable } from "./draw-table.js";
import { markersOf } from "./items-as-lines.js";

type LayOut = (tree: Tree, dialect: Dialect, styles: readonly MarkupStyle[]) => Block[];

/** Cells in a code block have no markup. */
const TEXT_ONLY: Dialect = { name: "plain", text: (text) => text };
const TEXT_TO_HIDE: Dialect = { ...TEXT_ONLY, spoiler: { open: "", close: "" } };

/** A table for a dialect that has tables. */
export function tableContent(
  source: Table<Tree>,
  styles: readonly MarkupStyle[],
  dialect: Dialect,
  layOut: LayOut,
): Content {
  const table = mapCells(source, (cell) => cellSpans(layOut(cell, dialect, styles)));
  return { type: "table", table: withCleanTitle(table) };
}

/** A table drawn for a code block. */
export function drawnContent(
  source: Table<Tree>,
  styles: readonly MarkupStyle[],
  dialect: Dialect,
  layOut: LayOut,
): Content {
  // A code block cannot hide one cell, so a spoiler in any hides them all.
  const cellDialect = dialect.spoiler ? TEXT_TO_HIDE : TEXT_ONLY;
  let isHidden = hasStyle(styles, "spoiler");
  const table = mapCells(source, (cell) => {
    if (typeof cell === "string") return cleanText(cell);
    const spans = cellSpans(layOut(cell, cellDialect, NO_STYLES));
    isHidden ||= cellDialect === TEXT_TO_HIDE && spans.some((span) => hasStyle(span.styles, "spoiler"));
    return writeSpans(spans, cellDialect, "cell");
  });
  return { type: "drawing", ...drawTable(withCleanTitle(table)), isHidden };
}

function withCleanTitle<Cell>(table: Table<Cell>): Table<Cell> {
  return { ...table, title: table.title && cleanText(table.title) };
}

/** A cell holds only lines, so any blocks in it become lines. */
function cellSpans(blocks: readonly Block[]): MarkupSpan[] {
  const spans: MarkupSpan[] = [];
  for (const [index, block] of blocks.entries()) {
    if (index > 0) addSpan(spans, textSpan("\n".repeat(block.gap)));
    addSpan(spans, textSpan(markersOf(block, blocks[index - 1], textMarker)));
    for (const span of linesOf(block)) addSpan(spans, span);
  }
  return spans;
}

function linesOf(block: Block): readonly MarkupSpan[] {
  if (block.type === "drawing") return codeOfDrawing(block).spans;
  return "spans" in block ? block.spans : [textSpan(RULE_TEXT)];
}
