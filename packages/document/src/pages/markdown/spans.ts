import type { Fits } from "../marks/markup.js";
import { countOf, type Range } from "../marks/ranges.js";

/** Each cut looks at every span around it, so their number needs a bound. */
const MAX_DEPTH = 32;

/** Markup within prose, which stays on one page if it fits on one. */
export interface Span extends Range {
  /** For a span that can go on over a cut: a style, a link or a code span. */
  readonly content?: Content;
  /** Whether it is a backslash that ends a line, up to the text on the next one. */
  readonly isLineBreak?: boolean;
}

/** The part of a span that shows, and what a page has to write around any piece of that. */
export interface Content extends Range {
  readonly kind: "style" | "link" | "code";
  readonly opening: string;
  readonly closing: string;
}

interface Entry {
  readonly span: Span;
  /** The last span that starts before this one and ends after its start. */
  readonly outer: Entry | undefined;
  readonly depth: number;
  /** Whether it fits on a page, once that is known. */
  fitsWhole?: boolean;
}

/** Looks up spans, which may nest or overlap, by position. */
export class Spans {
  readonly #entries: Entry[] = [];
  readonly #text: string;
  readonly #fits: Fits;

  constructor(text: string, spans: readonly Span[], fits: Fits) {
    this.#text = text;
    this.#fits = fits;
    for (const span of [...spans].sort((a, b) => a.start - b.start || b.end - a.end)) {
      let outer = this.#entries.at(-1);
      while (outer && outer.span.end <= span.start) outer = outer.outer;
      const depth = (outer?.depth ?? 0) + 1;
      if (depth <= MAX_DEPTH) this.#entries.push({ span, outer, depth });
    }
  }

  /** The spans around `position` that fit on a page. */
  shortAround(position: number): Span[] {
    const around = this.#holding(position).filter(({ span }) => span.start < position);
    return around.filter((entry) => this.#fitsWhole(entry)).map(({ span }) => span);
  }

  /** The contents of the spans around `position` that pages have room to close and reopen, innermost first. */
  carriedAt(position: number): Content[] {
    return this.#holding(position).flatMap(({ span: { start, content } }) =>
      content && start < position && this.#fits(`${content.opening}..${content.closing}`) ? content : [],
    );
  }

  /** Whether the character at `index` is text in prose, and not part of any markup or code. */
  isText(index: number): boolean {
    return this.#holding(index).every(
      ({ span: { content } }) =>
        content && content.kind !== "code" && index >= content.start && index < content.end,
    );
  }

  /** Whether the character at `index` is a backslash that stands for a line break. */
  isLineBreak(index: number): boolean {
    return this.#holding(index).some(({ span }) => span.isLineBreak && span.start === index);
  }

  #fitsWhole(entry: Entry): boolean {
    entry.fitsWhole ??= this.#fits(this.#text.slice(entry.span.start, entry.span.end));
    return entry.fitsWhole;
  }

  #holding(index: number): Entry[] {
    const found: Entry[] = [];
    const count = countOf(this.#entries, ({ span }) => span.start <= index);
    for (let entry = this.#entries[count - 1]; entry; entry = entry.outer) {
      if (index < entry.span.end) found.push(entry);
    }
    return found;
  }
}
