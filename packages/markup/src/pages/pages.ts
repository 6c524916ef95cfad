import { describe } from "@fmt/core/kit";
import { writeBlocks } from "../blocks/write-blocks.js";
import { type Block, showsSomething } from "../model/block.js";
import type { Dialect } from "../model/dialect.js";
import type { MarkupSpan } from "../model/span.js";
import { onlyStyle } from "../model/style.js";
import { cutInCluster, findCut, type Gauge } from "./cut.js";
import { loosen } from "./loosen.js";
import { Strip } from "./strip.js";

type Fullness = (blocks: readonly Block[]) => number;

interface Page {
  readonly blocks: readonly Block[];
  readonly end: number;
}

/** Cuts a message into pages that each fit in `limit`, as the dialect counts. */
export function pagesOf(message: readonly Block[], dialect: Dialect, limit: number): string[] {
  const fullness: Fullness = (blocks) => {
    if (blocks.length === 0) return 0;
    const page = writeBlocks(blocks, dialect);
    return dialect.fullness ? dialect.fullness(page, limit) : page.length / limit;
  };
  const strip = new Strip(loosen(message, (block) => fullness([block]) <= 1));
  const pages: string[] = [];
  let guess = limit;
  for (let from = pageStart(strip, 0); from < strip.text.length; ) {
    const start = from;
    const end = findCut(strip, start, guess, (offset) => fullness(strip.slice(start, offset)));
    const page =
      end > start ? { blocks: strip.slice(start, end), end } : squeezedPage(strip, start, limit, fullness);
    if (page.blocks.some(showsSomething)) pages.push(writeBlocks(page.blocks, dialect));
    guess = page.end - start;
    from = pageStart(strip, page.end);
  }
  return pages;
}

/** Skips the white space at a cut. A line of code keeps its indentation. */
function pageStart(strip: Strip, cut: number): number {
  const solid = /\S/g;
  solid.lastIndex = cut;
  const start = solid.exec(strip.text)?.index;
  if (start === undefined) return strip.text.length;
  const lineEnd = strip.text.slice(cut, start).lastIndexOf("\n");
  return strip.blockAt(start).type === "code" && (lineEnd >= 0 || cut === 0) ? cut + lineEnd + 1 : start;
}

function bareSpan(span: MarkupSpan): MarkupSpan {
  return {
    ...span,
    type: span.type === "code" ? "text" : span.type,
    styles: onlyStyle(span.styles, "spoiler"),
  };
}

/**
 * A page for text of which not one cluster fits inside its marks. It goes without them, though a spoiler stays hidden.
 * A cluster that is itself longer than a page is cut between its code points.
 */
function squeezedPage(strip: Strip, from: number, limit: number, fullness: Fullness): Page {
  const unit = strip.unitAt(from);
  // Two units past the limit show whether a cluster goes on.
  const [block] = strip.slice(from, unit.isDivisible ? Math.min(unit.end, from + limit + 2) : unit.end) as [
    Block,
  ];
  const spans = "spans" in block ? block.spans.map(bareSpan) : [];
  // An empty item is nothing without its marker.
  if (spans.length === 0) return { blocks: [], end: unit.end };

  const bare = new Strip([{ type: "paragraph", spans, containers: [], gap: 0 }]);
  const gauge: Gauge = (end) => fullness(bare.slice(0, end));
  const length = findCut(bare, 0, limit, gauge) || cutInCluster(bare, limit, gauge);
  if (length > 0) return { blocks: bare.slice(0, length), end: from + length };
  const [span] = spans;
  const what =
    span?.type === "native"
      ? `the native markup ${describe(span.text)}, which is never cut,`
      : "even one character";
  throw new RangeError(`Cannot fit ${what} on a page: expected a larger limit, got ${limit}`);
}
