import { escapeMarks } from "./escapes.js";
import { defuse, fenceMarks } from "./fences.js";
import { Marks } from "./marks.js";
import { tagMarks } from "./tags.js";

export type PaginateMarkup = "markdown" | "html" | "none";

const READERS = { markdown: fenceMarks, html: tagMarks, none: () => [] };
const FIRST_LINE = /^[^\r\n]*/;
/** Enough of a line to tell whether it looks like a fence. */
const LOOK_AHEAD = 256;

export function isLineEnd(character: string | undefined): boolean {
  return character === "\n" || character === "\r";
}

/** A text that knows what is open at each place in it, and so can make a page of any part of itself. */
export class MarkedText {
  readonly text: string;
  /** Fences or tags. */
  readonly markup: Marks;
  /** Colours and links, which any kind of text may have. */
  readonly escapes: Marks;
  readonly #isMarkdown: boolean;

  constructor(text: string, markup: PaginateMarkup, limit: number) {
    this.markup = new Marks(READERS[markup](text, limit));
    this.escapes = new Marks(escapeMarks(text));
    this.#isMarkdown = markup === "markdown";
    // The fence that closes an unclosed block brings its own line end.
    this.text = this.markup.contextAt(text.length).fence ? text.replace(/\r?\n$/, "") : text;
  }

  /** The part from `start` to `end`, with whatever is open at those places opened and closed. */
  page(start: number, end: number): string {
    const { text, markup, escapes } = this;
    const first = markup.at(start);
    const afterTop = first?.atTop === undefined ? start : first.end;
    // Colours go inside the fences, since nothing else may stand on a fence's line.
    const from = Math.min(markup.after("leading", afterTop), end);
    const to = Math.max(markup.before("closing", end), from);
    let body = text.slice(from, to);
    if (this.#splitsLine(start)) body = this.#defuseFirstLine(body, from);
    if (this.#splitsLine(end)) body = this.#defuseLastLine(body, to);

    const top =
      (first?.atTop ?? this.#reopening(start)) + text.slice(afterTop, from) + escapes.contextAt(from).opening;
    const foot = escapes.contextAt(to).closing + text.slice(to, end) + markup.contextAt(end).closing;
    return top + body + foot;
  }

  /** Whether a page from `start` to `end`, with the rest going on at `next`, would leave a false fence. */
  exposesFence(start: number, end: number, next: number): boolean {
    const before = this.text.slice(start, end);
    const after = this.text.slice(next, next + LOOK_AHEAD);
    return this.#defuseLastLine(before, end) !== before || this.#defuseFirstLine(after, next) !== after;
  }

  /** Where the first thing that shows is, from `start` on, and where its line starts. */
  findContent(start: number): { content: number; lineStart: number } {
    const { text, markup, escapes } = this;
    let content = start;
    let lineStart = start;
    while (content < text.length) {
      const mark = markup.at(content) ?? escapes.at(content);
      if (mark ? mark.kind === "content" || mark.hasText : /\S/.test(text[content] as string)) break;
      if (!mark && isLineEnd(text[content])) lineStart = content + 1;
      content = mark ? mark.end : content + 1;
    }
    return { content, lineStart: markup.after("closing", lineStart) };
  }

  /** The markup that is open at `start`, as the top of a page. */
  #reopening(start: number): string {
    const { opening, margin = "" } = this.markup.contextAt(start);
    return start > 0 && !isLineEnd(this.text[start - 1]) ? opening + margin : opening;
  }

  #splitsLine(position: number): boolean {
    const [before, after] = [this.text[position - 1], this.text[position]];
    return before !== undefined && after !== undefined && !isLineEnd(before) && !isLineEnd(after);
  }

  #defuseFirstLine(part: string, start: number): string {
    if (!this.#isMarkdown) return part;
    return part.replace(FIRST_LINE, (line) => defuse(line, this.markup.contextAt(start)));
  }

  #defuseLastLine(part: string, end: number): string {
    if (!this.#isMarkdown) return part;
    const lineStart = Math.max(part.lastIndexOf("\n"), part.lastIndexOf("\r")) + 1;
    return part.slice(0, lineStart) + defuse(part.slice(lineStart), this.markup.contextAt(end));
  }
}
