import { Scanner } from "@fmt/core/kit";
import type { Strip } from "./strip.js";

/** How full the page is that ends at an offset, where 1 is just full. */
export type Gauge = (end: number) => number;

/** The last place of some kind, at or before an offset, at which a page may end. */
type LastBreak = (offset: number) => number;

const HALF = 0.5;
/** A space that does not bind, as U+00A0 does. */
const SPACES = [" ", "\t", "\u3000"];
/** How far past its estimate a page is first tried, as a share of its length. */
const FIRST_MARGIN = 1 / 32;

/**
 * Where the page that starts at `from` ends, or `from` if nothing fits. `guess` is about how much text a page takes.
 * The page is written and measured for each offset that is tried, so no dialect has to say what its marks cost.
 */
export function findCut(strip: Strip, from: number, guess: number, gauge: Gauge): number {
  const search = new Search(strip, from, guess, gauge);
  if (search.tooFar === undefined) return strip.text.length;
  const text = strip.text.slice(from, search.tooFar);
  const bestFirst: LastBreak[] = [
    (offset) => strip.bodyEndBefore(offset),
    (offset) => strip.blockEndBefore(offset),
    (offset) => from + text.lastIndexOf("\n", offset - from),
    (offset) => from + Math.max(...SPACES.map((space) => text.lastIndexOf(space, offset - from))),
  ];
  for (const lastBreak of bestFirst) {
    const end = search.furthestFit(lastBreak);
    if (search.fullness(end) >= HALF) return end;
  }
  return lastCluster(strip, from, search);
}

/** The last resort, for a strip whose first cluster is longer than a page: a cut between code points. */
export function cutInCluster(strip: Strip, guess: number, gauge: Gauge): number {
  const reach = new Search(strip, 0, guess, gauge).furthestFit((offset) => strip.outsideUnit(offset));
  return (strip.text.codePointAt(reach - 1) ?? 0) > 0xffff ? reach - 1 : reach;
}

/** The last boundary of clusters at which the page fits. Less text can be more source, as in half an address. */
function lastCluster(strip: Strip, from: number, search: Search): number {
  const reach = search.furthestFit((offset) => strip.outsideUnit(offset));
  const boundaries: number[] = [];
  // The character after `reach` tells whether a cluster goes on.
  const scanner = new Scanner(strip.text.slice(from, reach + 2));
  while (scanner.next() && from + scanner.end <= reach) boundaries.push(from + scanner.end);
  const last = boundaries.findLast((end) => search.fullness(strip.outsideUnit(end)) <= 1);
  return last === undefined ? from : strip.outsideUnit(last);
}

/** Looks for the end of one page. Each try writes that page, so it aims by how full the last one was. */
class Search {
  /** An offset a little past where the page is full. There is none where all the rest fits. */
  readonly tooFar: number | undefined;
  readonly #strip: Strip;
  readonly #from: number;
  readonly #gauge: Gauge;
  readonly #measured = new Map<number, number>();

  constructor(strip: Strip, from: number, guess: number, gauge: Gauge) {
    this.#strip = strip;
    this.#from = from;
    this.#gauge = gauge;
    this.tooFar = this.#overfill(guess);
  }

  fullness(end: number): number {
    if (end <= this.#from) return 0;
    const fullness = this.#measured.get(end) ?? this.#gauge(end);
    this.#measured.set(end, fullness);
    return fullness;
  }

  /** The last break at which the page fits. It steps away from an estimate, ever further, and then halves the doubt. */
  furthestFit(lastBreak: LastBreak): number {
    if (this.tooFar === undefined) return this.#strip.text.length;
    let [low, high] = [this.#from, this.tooFar];
    let offset = low + Math.floor((high - low) / this.fullness(this.#strip.outsideUnit(high)));
    for (let step = 1; high - low > 1; step *= 2) {
      if (!(low < offset && offset < high)) offset = (low + high) >> 1;
      if (this.fullness(lastBreak(offset)) <= 1) [low, offset] = [offset, offset + step];
      else [high, offset] = [offset, offset - step];
    }
    return Math.max(lastBreak(low), this.#from);
  }

  #overfill(guess: number): number | undefined {
    const { length } = this.#strip.text;
    for (let estimate = guess, margin = FIRST_MARGIN; ; margin = Math.min(2 * margin, 1)) {
      const end = Math.min(this.#from + Math.ceil(estimate * (1 + margin)), length);
      const fullness = this.fullness(this.#strip.outsideUnit(end));
      if (!(fullness <= 1)) return end;
      if (end === length) return undefined;
      estimate = (end - this.#from) / Math.max(fullness, HALF);
    }
  }
}
