import { displayWidth } from "@fmt/core";
import { Scanner } from "@fmt/core/kit";
import { areTied, isUnspaced } from "./east-asian.js";
import { isHyphenBreak } from "./hyphens.js";

const SPACE = 0x20;
const SOFT_HYPHEN = 0xad;
const ZERO_WIDTH_SPACE = 0x200b;
/** No code point below this one joins a character beside it into a cluster. */
const FIRST_JOINING = 0x300;

/**
 * The places where a line may break, in text with no tabs or escape sequences. A word is what lies between two of
 * them, so in Chinese or Japanese it is mostly one character. A gap is the spaces between words, which go at a break.
 */
export class BreakPlaces {
  readonly #line: string;
  readonly #hyphens: boolean;
  readonly #clusters: Scanner;

  constructor(line: string, hyphens: boolean) {
    this.#line = line;
    this.#hyphens = hyphens;
    this.#clusters = new Scanner(line);
  }

  /** The last place after `start` and up to `end`, or else `start`. */
  lastIn(start: number, end: number): number {
    let index = end;
    while (index > start && !this.#has(index)) index--;
    return index;
  }

  /** The first place from `start` on, or else the end of the line. */
  firstFrom(start: number): number {
    const { length } = this.#line;
    let index = start;
    while (index < length && !this.#has(index)) index++;
    return index;
  }

  /** Where the gap that goes on from `index` ends. */
  gapEnd(index: number): number {
    let end = index;
    while (end < this.#line.length && this.#isGap(end)) end++;
    return end;
  }

  /** Where the gap that runs up to `index` starts. */
  gapStart(index: number): number {
    let start = index;
    while (start > 0 && this.#isGap(start - 1)) start--;
    return start;
  }

  /** Whether a break at `index` shows a hyphen: it follows a soft one, with something visible on each side. */
  showsHyphen(index: number): boolean {
    if (this.#line.charCodeAt(index - 1) !== SOFT_HYPHEN || index < 2 || index >= this.#line.length)
      return false;
    return !this.#isGap(index - 2) && !this.#isGap(index) && !this.#isInvisible(index);
  }

  /** Whether punctuation ties the cluster at `index` to the one before it. */
  isTied(index: number): boolean {
    return areTied(this.#line.charCodeAt(this.#visibleBefore(index)), this.#line.charCodeAt(index));
  }

  #has(index: number): boolean {
    const before = this.#line.charCodeAt(index - 1);
    const after = this.#line.charCodeAt(index);
    if (isSpace(after) && this.#isGap(index)) return true;
    if (isSpace(before)) return this.#isGap(index - 1);
    if (before === SOFT_HYPHEN && this.showsHyphen(index)) return true;
    if (this.#hyphens && isHyphenBreak(this.#line, index)) return this.#startsCluster(index);
    return isUnspaced(after) && this.#partsUnspaced(index);
  }

  #partsUnspaced(index: number): boolean {
    if (this.#isInvisible(index)) return false;
    const before = this.#line.charCodeAt(this.#visibleBefore(index));
    return isUnspaced(before) && !areTied(before, this.#line.charCodeAt(index)) && this.#startsCluster(index);
  }

  /** A space is no gap if it is part of a larger cluster, as when it carries a combining mark. */
  #isGap(index: number): boolean {
    const line = this.#line;
    const code = line.charCodeAt(index);
    if (code !== SPACE) return code === ZERO_WIDTH_SPACE;
    if (line.charCodeAt(index - 1) < FIRST_JOINING && line.charCodeAt(index + 1) < FIRST_JOINING) return true;
    return this.#startsCluster(index) && this.#clusterAt(index).end === index + 1;
  }

  /** For a character that can join only the code point before it, unlike a part of a flag or of an emoji. */
  #startsCluster(index: number): boolean {
    return index === 0 || this.#clusterAt(this.#pointBefore(index)).end === index;
  }

  /** Where the last code point before `index` starts that takes a column. */
  #visibleBefore(index: number): number {
    let start = this.#pointBefore(index);
    while (start > 0 && this.#isInvisible(start)) start = this.#pointBefore(start);
    return start;
  }

  /** Asks about one code point alone, since to read each cluster in a long run of marks would take quadratic time. */
  #isInvisible(index: number): boolean {
    const point = this.#line.codePointAt(index) as number;
    return displayWidth(String.fromCodePoint(point)) === 0;
  }

  #pointBefore(index: number): number {
    return (this.#line.codePointAt(index - 2) ?? 0) > 0xffff ? index - 2 : index - 1;
  }

  #clusterAt(index: number): Scanner {
    this.#clusters.end = index;
    this.#clusters.next();
    return this.#clusters;
  }
}

function isSpace(code: number): boolean {
  return code === SPACE || code === ZERO_WIDTH_SPACE;
}
