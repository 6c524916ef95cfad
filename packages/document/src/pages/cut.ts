import { asciiRunEnd, Scanner } from "@fmt/core/internal";
import { lastWhere } from "../search.js";
import { isLineEnd, type MarkedText } from "./marked-text.js";

export type Fits = (page: string) => boolean;

/** A page, and where the text goes on after it. */
export interface Cut {
  readonly page: string;
  readonly next: number;
  /** How much it disturbs the text: 0 at a line end, more at a space, and more again inside a word. */
  readonly harm: number;
}

/** A page may end at `end`, and what lies between that and `next` is dropped. */
type Gap = readonly [end: number, next: number];

const FIRST_STEP = 64;
/** How many gaps of a kind to try, before a false fence is taken to be unavoidable. */
const MAX_TRIES = 32;

interface Bounds {
  /** No cut falls after this. */
  readonly latest?: number;
  readonly maxHarm?: number;
}

/** The longest page from `start` that fits and is not blank, for each kind of cut. The least harmful comes first. */
export function* cutsFrom(
  marked: MarkedText,
  start: number,
  fits: Fits,
  bounds: Bounds = {},
): Generator<Cut> {
  const { text, markup, escapes } = marked;
  const { latest = text.length, maxHarm = Infinity } = bounds;
  const { content } = marked.findContent(start);
  const outsideMarks = (end: number) => Math.max(markup.outside(escapes.outside(end)), start);
  const fitting = furthest(text, start, (end) => fits(marked.page(start, outsideMarks(end))));
  const reach = marked.readableEnd(start, outsideMarks(Math.min(fitting, latest)));
  if (reach === text.length) {
    yield { page: marked.page(start, reach), next: reach, harm: 0 };
    return;
  }

  let harm = 0;
  for (const gaps of gapsByHarm(marked, start, content, reach)) {
    for (const [gapStart, next] of gaps) {
      if (markup.outside(gapStart) < gapStart || markup.at(gapStart - 1)?.kind === "leading") continue;
      // Tags that open just before the cut, or close just after it, would make empty elements.
      const end = markup.before("opening", gapStart);
      if (end <= content) break;
      const page = marked.page(start, end);
      if (!fits(page)) continue;
      yield { page, next: markup.after("closing", next), harm };
      break;
    }
    if (harm++ === maxHarm) return;
  }
}

export function bestCut(marked: MarkedText, start: number, fits: Fits): Cut | undefined {
  return cutsFrom(marked, start, fits).next().value;
}

/**
 * The furthest end that passes a test. Doubling the step first keeps every part that is measured within twice
 * the size of a page, however long the text is.
 */
export function furthest(text: string, start: number, passes: (end: number) => boolean): number {
  // Half a surrogate pair would make a measure such as `encodeURIComponent` throw.
  const whole = (end: number) => ((text.codePointAt(end - 1) ?? 0) > 0xffff ? end - 1 : end);
  let passed = start;
  for (let step = FIRST_STEP; passed < text.length; step *= 2) {
    const end = Math.min(start + step, text.length);
    if (!passes(whole(end))) return whole(lastWhere(passed, end - 1, (middle) => passes(whole(middle))));
    passed = end;
  }
  return passed;
}

/** The kinds of gap up to `reach`, the least harmful first. Within a kind, the latest comes first. */
function* gapsByHarm(marked: MarkedText, start: number, content: number, reach: number) {
  const { text } = marked;
  yield lineEnds(text, content, reach);

  const boundaries = boundariesIn(text, content, reach);
  yield withoutFalseFences(marked, start, spaces(text, boundaries));
  yield withoutFalseFences(marked, start, joins(boundaries));
  yield spaces(text, boundaries);
  yield joins(boundaries);
}

/** Where each cluster from `content` up to `reach` starts, and then where the last one ends. */
function boundariesIn(text: string, content: number, reach: number): number[] {
  const boundaries = [content];
  const scanner = new Scanner(text);
  scanner.end = content;
  while (scanner.end <= reach && scanner.next()) {
    const runEnd = asciiRunEnd(text, scanner.end, reach);
    // The last of a run that `reach` cut short may have a mark after it, so it is left to the scanner.
    while (scanner.end < runEnd - 1) boundaries.push(scanner.end++);
    boundaries.push(scanner.end);
  }
  return boundaries;
}

function* spaces(text: string, boundaries: readonly number[]): Iterable<Gap> {
  for (let index = boundaries.length - 2; index >= 0; index--) {
    const start = boundaries[index] as number;
    // A space that carries a combining mark is not one.
    if (text[start] === " " && boundaries[index + 1] === start + 1) yield [start, start + 1];
  }
}

/** The places between two clusters, where nothing is dropped. */
function* joins(boundaries: readonly number[]): Iterable<Gap> {
  for (let index = boundaries.length - 2; index >= 0; index--) {
    const start = boundaries[index] as number;
    yield [start, start];
  }
}

function* lineEnds(text: string, content: number, reach: number): Iterable<Gap> {
  for (let index = reach; index > content; index--) {
    if (!isLineEnd(text[index]) || text.startsWith("\r\n", index - 1)) continue;
    yield [index, index + (text.startsWith("\r\n", index) ? 2 : 1)];
  }
}

function* withoutFalseFences(marked: MarkedText, start: number, gaps: Iterable<Gap>): Iterable<Gap> {
  let tries = 0;
  for (const gap of gaps) {
    if (!marked.exposesFence(start, ...gap)) yield gap;
    else if (++tries === MAX_TRIES) return;
  }
}
