import { isLineEnd, isVisible } from "./marks/invisible.js";
import type { Mark, Marks } from "./marks/marks.js";
import type { Gap, Markup } from "./marks/markup.js";

interface Content {
  readonly content: number;
  /** Where its line starts. */
  readonly lineStart: number;
  /** Whether white space comes before it. */
  readonly hasSpace: boolean;
  /** Whether white space or a blank mark comes before it. */
  readonly hasBlanks: boolean;
}

/** A text that knows what is open at each place in it, and so can make a page of any part of itself. */
export class MarkedText {
  readonly text: string;
  readonly markup: Markup;
  /** Colours and links, which any kind of text may have. */
  readonly #escapes: Marks;

  constructor(markup: Markup, escapes: Marks) {
    this.text = markup.text;
    this.markup = markup;
    this.#escapes = escapes;
  }

  /** The part from `start` to `end`, with whatever is open at those places opened and closed. */
  page(start: number, end: number): string {
    const { text, markup } = this;
    const { opening, next } = markup.topAt(start);
    // Colours go inside the markup at the edges, which may need a line to itself.
    const from = Math.min(markup.marks.after("leading", next), end);
    const to = Math.max(markup.marks.before("closing", end), from);
    const top = opening + text.slice(next, from) + this.#escapes.contextAt(from).opening;
    const foot = this.#escapes.contextAt(to).closing + text.slice(to, end) + markup.footOf(start, end);
    return top + markup.body(from, to) + foot;
  }

  /** `position`, or the start of the mark that it falls inside. */
  outsideMarks(position: number): number {
    return this.markup.marks.outside(this.#escapes.outside(position));
  }

  /** The places after `from` and up to `to` where a mark ends. */
  markEnds(from: number, to: number): number[] {
    const ends: number[] = [];
    for (let index = from; index < Math.min(to, this.text.length); index++) {
      const mark = this.#markAt(index);
      if (mark && mark.end === index + 1) ends.push(mark.end);
    }
    return ends;
  }

  /** A gap with the marks beside it that need not be on either page, or undefined if marks forbid a cut there. */
  widen({ end, next }: Gap): Gap | undefined {
    const { marks } = this.markup;
    if (marks.outside(end) < end || marks.at(end - 1)?.kind === "leading") return undefined;
    // The space or line end that a cut drops must be no part of a marker.
    const dropped = next > end ? marks.at(end)?.kind : undefined;
    if (dropped === "leading" || dropped === "blank") return undefined;
    // Tags that open just before the cut, or close just after it, would make empty elements.
    return { end: marks.before("opening", end), next: marks.after("closing", next) };
  }

  /** Finds the first thing that shows, from `start` on. */
  findContent(start: number): Content {
    let content = start;
    let lineStart = start;
    let hasSpace = false;
    let hasBlanks = false;
    while (content < this.text.length) {
      const mark = this.#markAt(content);
      if (this.#shows(content, mark)) break;
      if (!mark && isLineEnd(this.text[content])) lineStart = content + 1;
      hasSpace ||= !mark;
      hasBlanks ||= !mark || mark.kind === "blank";
      content = mark ? mark.end : content + 1;
    }
    return { content, lineStart: this.markup.marks.after("closing", lineStart), hasSpace, hasBlanks };
  }

  /** Where the last thing that shows before `end` is. */
  lastContent(end: number): number {
    let index = end - 1;
    while (index > 0 && !this.#shows(index, this.#markAt(index))) index--;
    return index;
  }

  #markAt(index: number): Mark | undefined {
    return this.markup.marks.at(index) ?? this.#escapes.at(index);
  }

  #shows(index: number, mark: Mark | undefined): boolean {
    return mark ? mark.kind === "content" || mark.hasText === true : isVisible(this.text[index] as string);
  }
}
