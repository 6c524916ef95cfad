import type { Range } from "../marks/ranges.js";
import type { Content, Span } from "./spans.js";

/** A run of `*` or `_`, or a paired mark such as `~~`. Its range shrinks as its characters are used. */
export interface Delimiter {
  readonly character: string;
  readonly length: number;
  readonly canOpen: boolean;
  readonly canClose: boolean;
  start: number;
  end: number;
}

type Neighbour = "space" | "punctuation" | "other";

function neighbour(character: string): Neighbour {
  if (/^\s?$/.test(character)) return "space";
  return /[\p{P}\p{S}]/u.test(character) ? "punctuation" : "other";
}

/** The run at `range` in `prose`. CommonMark tells from the characters beside it whether it opens or closes. */
export function delimiterAt(prose: string, { start, end }: Range): Delimiter {
  const character = prose.charAt(start);
  const before = neighbour([...prose.slice(Math.max(start - 2, 0), start)].at(-1) ?? "");
  const after = neighbour([...prose.slice(end, end + 2)][0] ?? "");
  const leans = (toward: Neighbour, away: Neighbour) =>
    toward === "other" || (toward === "punctuation" && away !== "other");
  const [opens, closes] = [leans(after, before), leans(before, after)];
  // An underscore inside a word is text.
  const canOpen = opens && (character !== "_" || !closes || before === "punctuation");
  const canClose = closes && (character !== "_" || !opens || after === "punctuation");
  return { character, length: end - start, canOpen, canClose, start, end };
}

/** Pairs delimiters as CommonMark does, each closer with the nearest opener that suits it. */
export function pairDelimiters(delimiters: readonly Delimiter[]): Span[] {
  const spans: Span[] = [];
  const openers: Delimiter[] = [];
  /** For each kind of closer, the position before which no opener suits it. This keeps the search linear. */
  const floors = new Map<string, number>();
  for (const closer of delimiters) {
    const kind = `${closer.character} ${closer.canOpen} ${closer.length % 3}`;
    while (closer.canClose && closer.start < closer.end) {
      const index = findOpener(openers, closer, floors.get(kind) ?? 0);
      const opener = openers[index];
      if (!opener) {
        floors.set(kind, closer.start);
        break;
      }
      spans.push(takeSpan(opener, closer));
      openers.length = opener.start < opener.end ? index + 1 : index;
    }
    if (closer.canOpen && closer.start < closer.end) openers.push(closer);
  }
  return spans;
}

function findOpener(openers: readonly Delimiter[], closer: Delimiter, floor: number): number {
  for (let index = openers.length - 1; index >= 0; index--) {
    const opener = openers[index] as Delimiter;
    if (opener.start < floor) break;
    // Without this rule, `*a**b*` would be two spans and not one.
    const isAmbiguous = opener.canClose || closer.canOpen;
    const isOdd = isAmbiguous && (opener.length + closer.length) % 3 === 0 && closer.length % 3 !== 0;
    if (opener.character === closer.character && !isOdd) return index;
  }
  return -1;
}

function takeSpan(opener: Delimiter, closer: Delimiter): Span {
  const length = Math.min(2, opener.end - opener.start, closer.end - closer.start);
  const mark = opener.character.repeat(length);
  const content: Content = {
    kind: "style",
    start: opener.end,
    end: closer.start,
    opening: mark,
    closing: mark,
  };
  opener.end -= length;
  closer.start += length;
  return { start: opener.end, end: closer.start, content };
}
