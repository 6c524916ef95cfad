import { lastWhere } from "../search.js";

/** What is open at some place in a text: a code fence, tags, or colours and a link. */
export interface Context {
  /** What opens it again at the top of a page. */
  readonly opening: string;
  /** What closes it at the foot of a page. */
  readonly closing: string;
  /** For a code block: its run of backticks or tildes. */
  readonly fence?: string;
  /** For a code block in a list or a quote: what each of its lines starts with. */
  readonly margin?: string;
}

export const NOTHING_OPEN: Context = { opening: "", closing: "" };

/**
 * - `opening`, `closing`: shows nothing, and the context says all that it does. A cut beside it may take it
 *   out, since the page that needs it gets it back from the context.
 * - `leading`: shows nothing, and must stay on one page with what follows.
 * - `content`: shows, so it has to be on some page.
 */
export type MarkKind = "opening" | "closing" | "leading" | "content";

/** A stretch of markup, `text.slice(start, end)`, that no cut may fall in. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly kind: MarkKind;
  /** What is open after it. */
  readonly context: Context;
  /** Whether it holds text that no context brings back, such as the title after a fence. */
  readonly hasText?: boolean;
  /** What stands for it at the top of a page, if its own text would mean something else there. */
  readonly atTop?: string | undefined;
}

/** Looks up marks, which come in order and do not overlap, by position. */
export class Marks {
  readonly #marks: readonly Mark[];

  constructor(marks: readonly Mark[]) {
    this.#marks = marks;
  }

  /** The mark that holds the character at `index`. */
  at(index: number): Mark | undefined {
    const mark = this.#lastWhere(({ start }) => start <= index);
    return mark && index < mark.end ? mark : undefined;
  }

  /** `position`, or the start of the mark that it falls inside. */
  outside(position: number): number {
    return this.at(position)?.start ?? position;
  }

  contextAt(position: number): Context {
    return this.#lastWhere(({ end }) => end <= position)?.context ?? NOTHING_OPEN;
  }

  /** The marks that lie wholly from `start` to `end`. */
  within(start: number, end: number): Mark[] {
    const first = this.#countWhere((mark) => mark.start < start);
    return this.#marks.slice(
      first,
      this.#countWhere((mark) => mark.end <= end),
    );
  }

  /** Moves forward over marks of one kind. */
  after(kind: MarkKind, position: number): number {
    let end = position;
    for (let mark = this.at(end); mark?.kind === kind; mark = this.at(end)) end = mark.end;
    return end;
  }

  /** Moves back over marks of one kind. */
  before(kind: MarkKind, position: number): number {
    let start = position;
    for (let mark = this.at(start - 1); mark?.kind === kind; mark = this.at(start - 1)) start = mark.start;
    return start;
  }

  #lastWhere(passes: (mark: Mark) => boolean): Mark | undefined {
    const count = this.#countWhere(passes);
    return count > 0 ? this.#marks[count - 1] : undefined;
  }

  #countWhere(passes: (mark: Mark) => boolean): number {
    return lastWhere(0, this.#marks.length, (count) => passes(this.#marks[count - 1] as Mark));
  }
}
