import { Scanner } from "@fmt/core/kit";
import type { Strip } from "./strip.js";

/** How full the page is that ends at an offset, where 1 is just full. */
export type Gauge = (end: number) => number;

const HALF = 0.5;
/** A space that does not bind, as U+00A0 does. */
const SPACES = [" ", "\t", "\u3000"];

/**
 * Where the page that starts at `from` ends, or `from` if nothing fits. `guess` is about how much text a page takes.
 * The page is written and measured for each offset that is tried, so no dialect has to say what its marks cost.
 */
export function findCut(strip: Strip, from: number, guess: number, fullness: Gauge): number {
  const reach = furthestFit(strip, from, guess, fullness);
  if (reach === strip.text.length) return reach;
  // A break at `reach` itself is one more character on.
  const text = strip.text.slice(from, reach + 1);
  const breaks = [
    strip.blockEndBefore(reach) - from,
    text.lastIndexOf("\n"),
    Math.max(...SPACES.map((space) => text.lastIndexOf(space))),
  ];
  for (const length of breaks) {
    const filled = length > 0 ? fullness(from + length) : 0;
    if (filled >= HALF && filled <= 1) return from + length;
  }
  return lastCluster(strip, from, reach, fullness);
}

/** The last resort, for a strip whose first cluster is longer than a page: a cut between code points. */
export function cutInCluster(strip: Strip, guess: number, fullness: Gauge): number {
  const reach = furthestFit(strip, 0, guess, fullness);
  return (strip.text.codePointAt(reach - 1) ?? 0) > 0xffff ? reach - 1 : reach;
}

/** Doubles the text until it is too much, and then halves the doubt. */
function furthestFit(strip: Strip, from: number, guess: number, fullness: Gauge): number {
  const { length } = strip.text;
  const fits = (end: number): boolean => fullness(strip.outsideUnit(end)) <= 1;
  let low = from;
  let high = Math.min(from + guess, length);
  while (fits(high)) {
    if (high === length) return length;
    [low, high] = [high, Math.min(high + (high - from), length)];
  }
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return strip.outsideUnit(low);
}

/** The last boundary of clusters up to `reach` at which the page fits. Less text can be more source, as in half an address. */
function lastCluster(strip: Strip, from: number, reach: number, fullness: Gauge): number {
  const boundaries: number[] = [];
  // The character after `reach` tells whether a cluster goes on.
  const scanner = new Scanner(strip.text.slice(from, reach + 2));
  while (scanner.next() && from + scanner.end <= reach)
    boundaries.push(strip.outsideUnit(from + scanner.end));
  return boundaries.findLast((end) => fullness(end) <= 1) ?? from;
}
