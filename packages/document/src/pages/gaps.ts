import { Scanner } from "@fmt/core/kit";
import { isLineEnd } from "./marks/invisible.js";
import type { Gap } from "./marks/markup.js";

/** The gaps from `start` up to `reach`, kind by kind: line ends, spaces, and then joins. The latest comes first. */
export function* gapsByKind(text: string, start: number, reach: number): Iterable<Iterable<Gap>> {
  yield lineEnds(text, start, reach);
  const boundaries = boundariesIn(text, start, reach);
  yield spaces(text, boundaries);
  yield joins(boundaries);
}

function* lineEnds(text: string, start: number, reach: number): Iterable<Gap> {
  for (let end = reach; end > start; end--) {
    if (!isLineEnd(text[end]) || text.startsWith("\r\n", end - 1)) continue;
    yield { end, next: end + (text.startsWith("\r\n", end) ? 2 : 1) };
  }
}

/** Where each cluster from `start` up to `reach` starts, and then where the last one ends. */
function boundariesIn(text: string, start: number, reach: number): number[] {
  const boundaries = [start];
  const clusters = new Scanner(text);
  for (clusters.end = start; clusters.end <= reach && clusters.next(); ) boundaries.push(clusters.end);
  return boundaries;
}

function* spaces(text: string, boundaries: readonly number[]): Iterable<Gap> {
  for (let index = boundaries.length - 2; index >= 0; index--) {
    const end = boundaries[index] as number;
    // A space that carries a combining mark is not one.
    if (text[end] === " " && boundaries[index + 1] === end + 1) yield { end, next: end + 1 };
  }
}

/** The places between two clusters, where nothing is dropped. */
function* joins(boundaries: readonly number[]): Iterable<Gap> {
  for (let index = boundaries.length - 2; index >= 0; index--) {
    const end = boundaries[index] as number;
    yield { end, next: end };
  }
}
