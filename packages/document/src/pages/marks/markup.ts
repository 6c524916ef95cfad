import { type Mark, Marks } from "./marks.js";

export type Fits = (page: string) => boolean;

/** A page may end at `end`, and what lies between that and `next` is dropped. */
export interface Gap {
  readonly end: number;
  readonly next: number;
}

/** What a cut does to the markup around it, from the least to the worst. */
export const Damage = {
  None: 0,
  /** A page is written in another way, and shows the same. */
  Respelled: 1,
  /** A page shows the same, thanks to an invisible character. */
  Guarded: 2,
  /** A mark that the cut adds runs into one like it, and the two may be read as one. */
  Ambiguous: 3,
  /** A style is closed and reopened, though it is short enough for one page. */
  Split: 4,
  /** A page may show something else. */
  Broken: 5,
} as const;

export type Damage = (typeof Damage)[keyof typeof Damage];

/** How a page starts: with `opening`, and then with the text from `next` on. */
export interface Top {
  readonly opening: string;
  readonly next: number;
}

/** All that the pager knows of a markup language: one text, as that language reads it. */
export interface Markup {
  readonly text: string;
  readonly marks: Marks;
  topAt(start: number): Top;
  /** The part of the text from `start` to `end`, written so that it means the same alone. */
  body(start: number, end: number): string;
  /** What the page from `start` to `end` ends with. */
  footOf(start: number, end: number): string;
  /** Of ending the page from `start` at `gap`. */
  damageOf(start: number, gap: Gap): Damage;
  /** `end`, or the earlier place from which the page from `start` would be misread. */
  readableEnd(start: number, end: number): number;
}

/** A language in which the marks say everything, so that any cut between them is harmless. */
export function simpleMarkup(text: string, list: readonly Mark[]): Markup {
  const marks = new Marks(list);
  return {
    text,
    marks,
    topAt: (start) => ({ opening: marks.contextAt(start).opening, next: start }),
    body: (start, end) => text.slice(start, end),
    footOf: (_, end) => marks.contextAt(end).closing,
    damageOf: () => Damage.None,
    readableEnd: (_, end) => end,
  };
}
