import {
  checkChoice,
  checkCount,
  checkFunction,
  checkOptions,
  checkString,
  describe,
  expected,
  warnOfMisspelt,
} from "@fmt/core/kit";
import type { CodeblockFlavor } from "@fmt/text";
import { keepingBlanks } from "./blanks.js";
import { bestCut, furthest, soundCut } from "./cut.js";
import { tagMarks } from "./html/tags.js";
import { readMarkdown } from "./markdown/read-markdown.js";
import { MarkedText } from "./marked-text.js";
import { escapeMarks } from "./marks/escapes.js";
import { Marks } from "./marks/marks.js";
import { type Fits, simpleMarkup } from "./marks/markup.js";

export type PaginateMarkup = "markdown" | "html" | "none";

export interface PaginateOptions {
  /** The most that a page may measure. The default is 2,000. */
  readonly limit?: number | undefined;
  /** The language of the text, beside colours and links. The default is `"markdown"`. */
  readonly markup?: PaginateMarkup | undefined;
  /** Whose rules read Markdown. The default is `"commonmark"`. */
  readonly flavor?: CodeblockFlavor | undefined;
  /** The size of a page, which must not shrink as text is added. The default is its `length`. */
  readonly measure?: ((page: string) => number) | undefined;
}

const MARKUPS = ["markdown", "html", "none"];
const FLAVORS = ["commonmark", "discord"];
const SETTINGS = ["limit", "markup", "flavor", "measure"];
const SYNONYMS = {
  max: "limit",
  maxLength: "limit",
  maxSize: "limit",
  max_size: "limit",
  chunkSize: "limit",
  pageSize: "limit",
  dialect: "flavor",
  parse_mode: "markup",
  parseMode: "markup",
  lengthFunction: "measure",
};

/**
 * Splits a long message into pages for a chat service, so that each page alone shows what its part of the text
 * showed. It cuts at a line end, else at a space, else between clusters, and not in a link, a code span or a mention
 * that fits on a page. What is open at a cut is closed there and reopened after it. No page is blank, so a run of
 * blanks that is too long for the pages beside it is shortened.
 *
 * ```js
 * paginate("<b>aaaa bbbb</b>", { limit: 12, markup: "html" }); // → ["<b>aaaa</b>", "<b>bbbb</b>"]
 * ```
 */
export function paginate(text: string, options: PaginateOptions = {}): string[] {
  checkString(text, "text");
  checkOptions(options);
  warnOfMisspelt(options, SETTINGS, SYNONYMS);
  const {
    limit = 2000,
    markup = "markdown",
    flavor = "commonmark",
    measure = (page) => page.length,
  } = options;
  checkCount(limit, "limit", 1, Infinity);
  checkChoice(markup, "markup", MARKUPS);
  checkChoice(flavor, "flavor", FLAVORS);
  checkFunction(measure, "measure");

  const fits: Fits = (page) => checkSize(measure(page)) <= limit;
  const escapes = new Marks(escapeMarks(text));
  const markups =
    markup === "markdown"
      ? readMarkdown(text, { flavor, limit, fits })
      : [simpleMarkup(text, markup === "html" ? tagMarks(text) : [])];
  const readings = markups.map((reading) => new MarkedText(reading, escapes));

  if (isBlankFrom(readings, 0)) return [];
  if (furthest(text, 0, (end) => fits(text.slice(0, end))) === text.length) return [text];
  return cutIntoPages(readings, fits, limit);
}

/** `readings` are ways to write the same text: the most faithful first, and then one that needs less room. */
function cutIntoPages(readings: readonly MarkedText[], fits: Fits, limit: number): string[] {
  const pages: string[] = [];
  for (let done = 0; !isBlankFrom(readings, done); ) {
    const found = firstCut(readings, done, fits, soundCut) ?? firstCut(readings, done, fits, bestCut);
    if (!found) throw tooSmall(limit, readings.at(-1) as MarkedText, done);
    for (const { page, next } of keepingBlanks(found.marked, found.start, found.cut, fits)) {
      pages.push(page);
      done = next;
    }
  }
  return pages;
}

function firstCut(readings: readonly MarkedText[], done: number, fits: Fits, choose: typeof bestCut) {
  for (const marked of readings) {
    // A later reading may have cut what this one keeps whole.
    if (marked !== readings.at(-1) && marked.outsideMarks(done) < done) continue;
    const { content, lineStart } = marked.findContent(done);
    // Blanks give way only where they fill the page: first whole lines of them, and then the indentation.
    for (const start of new Set([done, lineStart, content])) {
      const cut = choose(marked, start, fits);
      if (cut) return { marked, start, cut };
    }
  }
  return undefined;
}

function isBlankFrom(readings: readonly MarkedText[], start: number): boolean {
  return readings.some((marked) => marked.findContent(start).content >= marked.text.length);
}

function tooSmall(limit: number, marked: MarkedText, start: number): RangeError {
  const { content } = marked.findContent(start);
  const stuck = describe(marked.text.slice(content));
  const rule = `large enough for the cluster or tag at index ${content} (${stuck}) and the markup around it`;
  return new RangeError(expected("limit", rule, limit));
}

function checkSize(size: unknown): number {
  if (typeof size === "number" && size >= 0) return size;
  throw new TypeError(expected("the result of measure", "a number, 0 or more", size));
}
