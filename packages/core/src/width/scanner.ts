import {
  CLOSED_SYLLABLE,
  CONJUNCT_LETTER,
  CONTROL,
  FLAG_LETTER,
  joinsSimple,
  kindIn,
  LEAD,
  MARK,
  OPEN_SYLLABLE,
  PERSON,
  PICTOGRAPH,
  PLAIN,
  PREFIX,
  SKIN_TONE,
  simpleWidth,
  TAIL,
  traitsOf,
  VIRAMA,
  VOWEL,
  widthIn,
} from "./code-point.js";
import { codeAt, pointAt } from "./code-units.js";
import { escapeEnd, isIntroducer } from "./escape-sequence.js";

const ZERO_WIDTH_JOINER = 0x200d;
const EMOJI_STYLE = 0xfe0f;
/** A code point below this one can be the second of a cluster only after a prefix. */
const FIRST_MARK = 0x300;
const LATIN_RUN = /[ -~\xa0-\xac\xae-\u02ff]+/y;

/**
 * Walks text piece by piece and allocates nothing on the way. A piece is a grapheme cluster (CRLF is one)
 * or an escape sequence, so text may be cut between any two. A sequence inside a cluster is part of that
 * cluster. Set `end` to go on from another boundary.
 *
 *     const scanner = new Scanner(text);
 *     while (scanner.next()) use(scanner.start, scanner.end, scanner.width);
 */
export class Scanner {
  readonly text: string;
  readonly length: number;
  /** The current piece is `text.slice(start, end)`. */
  start = 0;
  end = 0;
  /** Its columns on a terminal. */
  width = 0;
  /** Whether it is an escape sequence, or the introducer of an unclosed one. */
  isEscape = false;

  constructor(text: string) {
    this.text = text;
    this.length = text.length;
  }

  /** Moves to the next piece, or returns false at the end of the text. */
  next(): boolean {
    const { text, end: start } = this;
    if (start >= this.length) return false;
    const point = pointAt(text, start);
    const traits = traitsOf(point);
    this.start = start;
    this.end = start + (point > 0xffff ? 2 : 1);
    this.width = widthIn(traits);
    this.isEscape = isIntroducer(point);
    if (this.isEscape) {
      this.end = escapeEnd(text, start);
    } else if (this.end < this.length) {
      const kind = kindIn(traits);
      const following = codeAt(text, this.end);
      if (kind === CONTROL) this.end += point === 0x0d && following === 0x0a ? 1 : 0;
      else if (following >= FIRST_MARK || kind === PREFIX || isIntroducer(following)) {
        this.#extendCluster(point, kind);
      }
    }
    return true;
  }

  /**
   * Moves `end` over all the pieces that fit in `columns`, and returns the columns that they take. It is much
   * quicker than `next`, and leaves no current piece.
   */
  skip(columns: number): number {
    let taken = 0;
    for (;;) {
      taken += this.#skipSimple(columns - taken);
      if (!this.next()) return taken;
      if (taken + this.width > columns) break;
      taken += this.width;
    }
    this.end = this.start;
    return taken;
  }

  /** The part of `skip` that needs no rules: escape sequences, and clusters of one code unit. */
  #skipSimple(columns: number): number {
    const { text, length } = this;
    let index = this.end;
    let taken = 0;
    let lastStart = -1;
    let takenBeforeLast = 0;
    while (index < length) {
      const code = codeAt(text, index);
      const width = code >= 0x20 && code <= 0x7e ? 1 : simpleWidth(code);
      if (width > 0) {
        if (taken + width > columns) break;
        // A pattern is quicker on a run of Latin text, but cannot stop at a limit.
        const isAllWanted = code < FIRST_MARK && columns - taken >= length - index;
        const count = isAllWanted ? latinRunLength(text, index) : 1;
        index += count;
        taken += count * width;
        lastStart = index - 1;
        takenBeforeLast = taken - width;
      } else if (isIntroducer(code)) {
        index = escapeEnd(text, index);
      } else if (lastStart < 0 || !joinsSimple(pointAt(text, index))) {
        break;
      } else {
        // This code point may join the one before it, so `next` has to read both.
        this.end = lastStart;
        return takenBeforeLast;
      }
    }
    this.end = index;
    return taken;
  }

  /** Takes in the code points that belong with the first, and any escape sequences between them. */
  #extendCluster(first: number, firstKind: number): void {
    const { text } = this;
    let previous = firstKind;
    let base = firstKind;
    let isSecond = true;
    let afterJoiner = false;
    let afterVirama = false;
    for (let index = this.end; index < this.length; ) {
      const point = pointAt(text, index);
      if (isIntroducer(point)) {
        index = escapeEnd(text, index);
        continue;
      }
      const traits = traitsOf(point);
      const kind = kindIn(traits);
      if (kind === CONTROL || (kind === PLAIN && previous !== PREFIX)) return;

      if (kind === MARK || kind === SKIN_TONE || kind === VIRAMA) {
        const makesEmoji =
          point === EMOJI_STYLE
            ? isPictograph(previous) || (isSecond && isKeycapBase(first))
            : kind === SKIN_TONE && previous === PERSON;
        this.width = makesEmoji ? Math.max(this.width, 2) : this.width + widthIn(traits);
        afterVirama ||= kind === VIRAMA;
      } else {
        if (previous === PREFIX || (kind === CONJUNCT_LETTER && base === kind && afterVirama)) {
          this.width += widthIn(traits);
        } else if (afterJoiner && isPictograph(base) && isPictograph(kind)) {
          this.width = Math.max(this.width, 2);
        } else if (!sharesCell(previous, kind)) return;
        base = kind;
        afterVirama = false;
      }
      // A flag's second letter completes it, so a third must not join.
      previous = kind === FLAG_LETTER && previous === kind ? PLAIN : kind;
      afterJoiner = point === ZERO_WIDTH_JOINER;
      isSecond = false;
      index += point > 0xffff ? 2 : 1;
      this.end = index;
    }
  }
}

/** How many code units of one column there are in a row, from the one at `start`. */
function latinRunLength(text: string, start: number): number {
  if (start + 1 === text.length || codeAt(text, start + 1) >= FIRST_MARK) return 1;
  LATIN_RUN.lastIndex = start;
  return LATIN_RUN.test(text) ? LATIN_RUN.lastIndex - start : 1;
}

function isPictograph(kind: number): boolean {
  return kind === PICTOGRAPH || kind === PERSON;
}

/** Whether it is `#`, `*` or a digit. */
function isKeycapBase(point: number): boolean {
  return point === 0x23 || point === 0x2a || (point >= 0x30 && point <= 0x39);
}

/** Whether a code point goes on with the flag or the Hangul syllable before it. */
function sharesCell(previous: number, kind: number): boolean {
  switch (previous) {
    case FLAG_LETTER:
      return kind === FLAG_LETTER;
    case LEAD:
      return kind === LEAD || kind === VOWEL || kind === OPEN_SYLLABLE || kind === CLOSED_SYLLABLE;
    case VOWEL:
    case OPEN_SYLLABLE:
      return kind === VOWEL || kind === TAIL;
    default:
      return kind === TAIL && (previous === TAIL || previous === CLOSED_SYLLABLE);
  }
}
