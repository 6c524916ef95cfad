import { lastOf, type Range } from "./ranges.js";

/** What is open at some place in a text: a code fence, tags, or colours and a link. */
export interface Context {
  /** What opens it again at the top of a page. */
  readonly opening: string;
  /** What closes it at the foot of a page. */
  readonly closing: string;
}

export const NOTHING_OPEN: Context = { opening: "", closing: "" };

/**
 * - `opening`, `closing`: shows nothing, and the context says all that it does. A cut beside it may take it
 *   out, since the page that needs it gets it back from the context.
 * - `leading`: shows nothing, and must stay on one page with what follows.
 * - `blank`: shows nothing, and is kept as white space is: wherever a page beside it has room.
 * - `content`: shows, so it has to be on some page.
 */
export type MarkKind = "opening" | "closing" | "leading" | "blank" | "content";

/** A stretch of markup that no cut may fall in. */
export interface Mark extends Range {
  readonly kind: MarkKind;
  /** What is open after it. */
  readonly context: Context;
  /** Whether it holds text that no context brings back, such as the title after a fence. */
  readonly hasText?: boolean;
}

/** Looks up marks, which come in order and do not overlap, by position. */
export class Marks {
  readonly #marks: readonly Mark[];

  constructor(marks: readonly Mark[]) {
    this.#marks = marks;
  }

  /** The mark that holds the character at `index`. */
  at(index: number): Mark | undefined {
    const mark = lastOf(this.#marks, ({ start }) => start <= index);
    return mark && index < mark.end ? mark : undefined;
  }

  /** `position`, or the start of the mark that it falls inside. */
  outside(position: number): number {
    return this.at(position)?.start ?? position;
  }

  contextAt(position: number): Context {
    return lastOf(this.#marks, ({ end }) => end <= position)?.context ?? NOTHING_OPEN;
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
}
