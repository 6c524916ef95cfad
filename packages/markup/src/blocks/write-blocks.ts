import type { Block, Lines, MarkupContainer, MarkupItem } from "../model/block.js";
import type {
  Dialect,
  DialectBlock,
  DialectBlockPlace,
  DialectItem,
  DialectTable,
} from "../model/dialect.js";
import { prefixLines, RULE_TEXT } from "../model/markers.js";
import { type MarkupSpan, textOf } from "../model/span.js";
import { mapCells, type Row, type Table } from "../model/table.js";
import { trimBlankLines } from "../spans/lines.js";
import { writeSpans, writeText } from "../spans/write-spans.js";
import { codeOfDrawing, drawingText, drawTable } from "./draw-table.js";
import { itemsAsLines } from "./items-as-lines.js";

/** Writes a message, or a page of one. */
export function writeBlocks(blocks: readonly Block[], dialect: Dialect): string {
  return writeLevel(dialect.list ? blocks : itemsAsLines(blocks, dialect), 0, dialect);
}

/** Writes blocks that share their first `depth` containers. */
function writeLevel(blocks: readonly Block[], depth: number, dialect: Dialect): string {
  const isInItem = depth > 0 && blocks[0]?.containers[depth - 1]?.type === "item";
  const runs = runsOf(blocks, ({ containers }) => siblingOf(containers.at(depth)));
  const isAlone = isInItem
    ? blocks.filter((block) => kindOf(block, depth) === "paragraph").length === 1
    : depth === 0 && runs.length === 1;
  let source = "";
  let before: DialectBlock | undefined;
  let listsBefore = 0;
  for (const run of runs) {
    const first = run[0] as Block;
    const type = kindOf(first, depth);
    let written: string;
    if (type === "list") written = writeList(run, depth, listsBefore, dialect);
    else if (type === "quote") written = writeQuote(writeLevel(run, depth + 1, dialect), dialect);
    else written = writeBlock(first, isAlone, dialect);

    const block: DialectBlock = { type, source: written, isInItem };
    if (before) source += dialect.gap ? dialect.gap(first.gap, before, block) : "\n".repeat(first.gap);
    source += written;
    before = block;
    listsBefore = type === "list" ? listsBefore + 1 : 0;
  }
  return source;
}

/** What a block is, or is part of, at a depth. */
function kindOf({ type, containers }: Block, depth: number): DialectBlock["type"] {
  if (depth < containers.length) return containers[depth]?.type === "item" ? "list" : "quote";
  return type === "drawing" ? "code" : type;
}

/** What a container makes among its siblings: all the items of a list make one. */
function siblingOf(container: MarkupContainer | undefined): object | undefined {
  return container?.type === "item" ? container.list : container;
}

/** Groups neighbours that have the same key. A block with no key stands alone. */
function runsOf(blocks: readonly Block[], keyOf: (block: Block) => object | undefined): Block[][] {
  const runs: Block[][] = [];
  let lastKey: object | undefined;
  for (const block of blocks) {
    const key = keyOf(block);
    if (key !== undefined && key === lastKey) runs.at(-1)?.push(block);
    else runs.push([block]);
    lastKey = key;
  }
  return runs;
}

function writeList(blocks: readonly Block[], depth: number, listsBefore: number, dialect: Dialect): string {
  const items = runsOf(blocks, ({ containers }) => containers[depth]).map(
    (run): DialectItem => ({
      ...(run[0]?.containers[depth] as MarkupItem),
      source: writeLevel(run, depth + 1, dialect),
    }),
  );
  return dialect.list?.(items, { listsBefore }) ?? "";
}

function writeQuote(source: string, dialect: Dialect): string {
  return dialect.quote ? dialect.quote(source) : prefixLines(writeText("> ", dialect), source);
}

function writeBlock(block: Block, isAlone: boolean, dialect: Dialect): string {
  const { containers } = block;
  if (block.type === "rule") return dialect.rule?.({ containers }) ?? writeText(RULE_TEXT, dialect);
  if (block.type === "table") return dialect.table?.(writeCells(block.table, dialect), { containers }) ?? "";
  const lines = block.type === "drawing" ? codeOfDrawing(block) : block;
  const special = writeSpecial(lines, { containers }, dialect);
  if (special !== undefined) return special;
  // No paragraph starts or ends with a line end, though code may.
  const { spans } = lines.type === "code" ? trimBlankLines(lines.spans) : lines;
  const lead = (lines.type === "paragraph" && lines.lead) || "";
  const source = lead + writeSpans(spans, dialect, "paragraph");
  return dialect.paragraph ? dialect.paragraph(source, { containers, isAlone }) : source;
}

/** Writes a heading or a code block. One that the dialect lacks is left to be a paragraph. */
function writeSpecial(lines: Lines, place: DialectBlockPlace, dialect: Dialect): string | undefined {
  if (lines.type === "heading")
    return dialect.heading?.(writeSpans(lines.spans, dialect, "heading"), lines.level, place);
  if (lines.type !== "code") return undefined;
  const isHidden = lines.spans.some(({ styles }) => styles.length > 0);
  const text = textOf(lines.spans);
  return isHidden
    ? dialect.hiddenCodeblock?.(text, lines.language)
    : dialect.codeblock?.(text, lines.language, place);
}

function writeCells(source: Table<readonly MarkupSpan[]>, dialect: Dialect): DialectTable {
  const table = mapCells(source, (spans) => writeSpans(spans, dialect, "cell"));
  const contentsOf = (row: Row<string>): string[] => row.map(({ content }) => content);
  return {
    title: table.title,
    aligns: table.columns.map(({ align }) => (align === "decimal" ? "right" : align)),
    header: table.header && contentsOf(table.header),
    rows: table.rows.map(contentsOf),
    footer: table.footer && contentsOf(table.footer),
    draw: (maxWidth) => drawingText(drawTable(table, maxWidth)),
  };
}
