import { codeOfDrawing } from "../blocks/draw-table.js";
import { type Block, isBlank, type Lines } from "../model/block.js";
import { RULE_TEXT } from "../model/markers.js";
import { addSpan, isCharacters, type MarkupSpan, textSpan } from "../model/span.js";
import { bodyOf, CELL_SEPARATOR, type Row } from "../model/table.js";
import { trimBlankLines } from "../spans/lines.js";
import { addressAfter, linkOf, settleLinks } from "../spans/links.js";
import { sliceRows } from "./strip.js";

type Fits = (block: Block) => boolean;
type TableBlock = Extract<Block, { type: "table" | "drawing" }>;

/** A link stays one where a page has room for its address and this much of its text. */
const FIRST_WORD = /\S{1,16}/u;

/** Turns what is never cut, but is too long for any page, into text that can be: rows, rules, images and links. */
export function loosen(blocks: readonly Block[], fits: Fits): Block[] {
  return blocks
    .flatMap((block) =>
      block.type === "table" || block.type === "drawing" ? loosenRows(block, fits) : block,
    )
    .map((block): Block => {
      if (block.type === "paragraph" || block.type === "heading") return loosenSpans(block, fits);
      return block.type === "rule" && !fits(block)
        ? { ...block, type: "paragraph", spans: [textSpan(RULE_TEXT)] }
        : block;
    });
}

/** Rows that fit under the header stay a table. The others are lines between such tables. */
function loosenRows(block: TableBlock, fits: Fits): Block[] {
  const count = block.type === "table" ? bodyOf(block.table).length : block.rows.length;
  const headerFits = fits(sliceRows(block, 0, 0));
  const fitting = Array.from(
    { length: count },
    (_, row) => headerFits && fits(sliceRows(block, row, row + 1)),
  );
  if (count === 0) return [headerFits ? block : asLines(block, true)];

  const blocks: Block[] = [];
  for (let first = 0, end = 1; first < count; first = end++) {
    while (fitting[end] === fitting[first]) end++;
    const rows = sliceRows(block, first, end) as TableBlock;
    blocks.push({
      ...(fitting[first] ? rows : asLines(rows, first === 0)),
      gap: first === 0 ? block.gap : 1,
    });
  }
  return blocks.filter((each) => !isBlank(each));
}

function asLines(block: TableBlock, withHeader: boolean): Block {
  const { containers, gap } = block;
  if (block.type === "drawing")
    return { ...codeOfDrawing(withHeader ? block : { ...block, head: "" }), containers, gap };
  const { title, header } = block.table;
  const head: Row<readonly MarkupSpan[]>[] = [];
  if (withHeader && title) head.push([{ content: [textSpan(title)], isNumber: false }]);
  if (withHeader && header) head.push(header);
  const spans: MarkupSpan[] = [];
  for (const row of [...head, ...bodyOf(block.table)]) {
    for (const [column, { content }] of row.entries()) {
      if (spans.length > 0) addSpan(spans, textSpan(column === 0 ? "\n" : CELL_SEPARATOR));
      for (const span of content) addSpan(spans, span);
    }
  }
  return { type: "paragraph", spans: trimBlankLines(spans).spans, containers, gap };
}

function loosenSpans(block: Block & Lines, fits: Fits): Block {
  if (!block.spans.some((span) => span.image || linkOf(span))) return block;
  const fitsAlone = (span: MarkupSpan): boolean => fits({ ...block, spans: [span] });
  const withoutImages = block.spans.map((span) =>
    span.image && !fitsAlone(span)
      ? textSpan(span.text + addressAfter(span.text, span.image.url), span.styles)
      : span,
  );
  const startFits = (span: MarkupSpan): boolean =>
    fitsAlone(isCharacters(span) ? { ...span, text: FIRST_WORD.exec(span.text)?.[0] ?? "" } : span);
  return {
    ...block,
    spans: settleLinks(withoutImages, (link, label) => (label.every(startFits) ? link : undefined)),
  };
}
