import {
  checkChoice,
  checkCount,
  checkFunction,
  checkOptions,
  checkString,
  describe,
  expected,
} from "@fmt/core/internal";
import { keepingBlanks } from "./blanks.js";
import { bestCut, type Fits, furthest } from "./cut.js";
import { MarkedText, type PaginateMarkup } from "./marked-text.js";

export interface PaginateOptions {
  /** The most that a page may measure. The default is 2,000. */
  readonly limit?: number | undefined;
  /** What to close and reopen at a cut, beside colours and links. The default is `"markdown"`. */
  readonly markup?: PaginateMarkup | undefined;
  /** The size of a page, which must not shrink as text is added. The default is its `length`. */
  readonly measure?: ((page: string) => number) | undefined;
}

const MARKUPS = ["markdown", "html", "none"];

/**
 * Splits a long message into pages for a chat service. It cuts at a line end, else at a space, else between
 * clusters. Code fences or HTML tags, colours and links are closed at a cut and reopened after it. No page is
 * blank, so a run of blanks that is too long for the pages beside it is shortened.
 *
 * ```js
 * paginate("<b>aaaa bbbb</b>", { limit: 12, markup: "html" }); // → ["<b>aaaa</b>", "<b>bbbb</b>"]
 * ```
 */
export function paginate(text: string, options: PaginateOptions = {}): string[] {
  checkString(text, "text");
  checkOptions(options);
  const { limit = 2000, markup = "markdown", measure = (page) => page.length } = options;
  checkCount(limit, "limit", 1, Infinity);
  checkChoice(markup, "markup", MARKUPS);
  checkFunction(measure, "measure");

  const fits: Fits = (page) => checkSize(measure(page)) <= limit;
  if (text.trim() === "") return [];
  if (furthest(text, 0, (end) => fits(text.slice(0, end))) === text.length) return [text];
  return cutIntoPages(new MarkedText(text, markup, limit), fits, limit);
}

function cutIntoPages(marked: MarkedText, fits: Fits, limit: number): string[] {
  const pages: string[] = [];
  for (let start = 0; ; ) {
    const { content, lineStart } = marked.findContent(start);
    if (content >= marked.text.length) return pages;

    let cut = bestCut(marked, start, fits);
    // Blanks give way only where they fill the page: first whole lines of them, and then the indentation.
    for (const later of [lineStart, content]) {
      if (cut || later <= start) continue;
      start = later;
      cut = bestCut(marked, start, fits);
    }
    if (!cut) {
      const stuck = describe(marked.text.slice(content));
      const rule = `large enough for the cluster or tag at index ${content} (${stuck}) and the markup around it`;
      throw new RangeError(expected("limit", rule, limit));
    }
    for (const { page, next } of keepingBlanks(marked, start, cut, fits)) {
      pages.push(page);
      start = next;
    }
  }
}

function checkSize(size: unknown): number {
  if (typeof size === "number" && size >= 0) return size;
  throw new TypeError(expected("the result of measure", "a number, 0 or more", size));
}
