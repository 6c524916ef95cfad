import { escapeMarks } from "./escapes.js";
import { defuse, fenceMarks } from "./fences.js";
import { type Mark, Marks } from "./marks.js";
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
  readonly #limit: number;

  constructor(text: string, markup: PaginateMarkup, limit: number) {
    this.markup = new Marks(READERS[markup](text, limit));
    this.escapes = new Marks(escapeMarks(text));
    this.#isMarkdown = markup === "markdown";
    this.#limit = limit;
    // The fence that closes an unclosed block brings its own line end.
    this.text = this.markup.contextAt(text.length).fence ? text.replace(/\r?\n$/, "") : text;
  }

  /** The part from `start` to `end`, with whatever is open at those places opened and closed. */
  page(start: number, end: number): string {
    const { text, markup, escapes } = this;
    const [reopening, afterTop] = this.#topAt(start);
    // Colours go inside the fences, since nothing else may stand on a fence's line.
    const from = Math.min(markup.after("leading", afterTop), end);
    const to = Math.max(markup.before("closing", end), from);
    let body = text.slice(from, to);
    if (this.#splitsLine(start)) body = this.#defuseFirstLine(body, from);
    if (this.#splitsLine(end)) body = this.#defuseLastLine(body, to);

    const top = reopening + text.slice(afterTop, from) + escapes.contextAt(from).opening;
    const foot = escapes.contextAt(to).closing + text.slice(to, end) + markup.contextAt(end).closing;
    return top + body + foot;
  }

  /** Whether a page from `start` to `end`, with the rest going on at `next`, would leave a false fence. */
  exposesFence(start: number, end: number, next: number): boolean {
    const before = this.text.slice(start, end);
    const after = this.text.slice(next, next + LOOK_AHEAD);
    return this.#defuseLastLine(before, end) !== before || this.#defuseFirstLine(after, next) !== after;
  }

  /**
   * A page that starts in the middle of a list item lacks its marker, and may then misread a code block in it.
   * This gives the start of the first such block, which has to open a page of its own, or else `end`.
   */
  readableEnd(start: number, end: number): number {
    if (!this.#isMarkdown) return end;
    const [top, afterTop] = this.#topAt(start);
    const marks = this.markup.within(afterTop, end);
    if (marks.every(({ atTop }) => atTop === undefined)) return end;

    const body = this.text.slice(afterTop, end);
    const page = top + (this.#splitsLine(start) ? this.#defuseFirstLine(body, afterTop) : body);
    const alone = new Marks(fenceMarks(page, this.#limit));
    let blockStart = end;
    for (const mark of marks) {
      if (mark.atTop !== undefined) blockStart = mark.start;
      if (alone.contextAt(page.length - (end - mark.end)).fence !== mark.context.fence) return blockStart;
    }
    return end;
  }

  /** Where the first thing that shows is, from `start` on, where its line starts, and whether blanks precede it. */
  findContent(start: number): { content: number; lineStart: number; hasBlanks: boolean } {
    let content = start;
    let lineStart = start;
    let hasBlanks = false;
    while (content < this.text.length) {
      const mark = this.#markAt(content);
      if (this.#shows(content, mark)) break;
      if (!mark && isLineEnd(this.text[content])) lineStart = content + 1;
      hasBlanks ||= !mark;
      content = mark ? mark.end : content + 1;
    }
    return { content, lineStart: this.markup.after("closing", lineStart), hasBlanks };
  }

  /** Where the last thing that shows before `end` is. */
  lastContent(end: number): number {
    let index = end - 1;
    while (index > 0 && !this.#shows(index, this.#markAt(index))) index--;
    return index;
  }

  #markAt(index: number): Mark | undefined {
    return this.markup.at(index) ?? this.escapes.at(index);
  }

  #shows(index: number, mark: Mark | undefined): boolean {
    return mark ? mark.kind === "content" || mark.hasText === true : /\S/.test(this.text[index] as string);
  }

  /** The markup that a page from `start` opens with, and where the text goes on after it. */
  #topAt(start: number): [top: string, next: number] {
    const first = this.markup.at(start);
    if (first?.atTop !== undefined) return [first.atTop, first.end];
    const { opening, margin = "" } = this.markup.contextAt(start);
    return [start > 0 && !isLineEnd(this.text[start - 1]) ? opening + margin : opening, start];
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
