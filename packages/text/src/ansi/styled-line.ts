import { ESCAPE_SEQUENCE } from "@fmt/core/kit";
import type { OpenStyles } from "./open-styles.js";

const ESCAPES = /* @__PURE__ */ new RegExp(ESCAPE_SEQUENCE, "g");

interface Escape {
  readonly sequence: string;
  /** The length of the plain text before it. */
  readonly offset: number;
}

/**
 * A line taken apart into its plain text and its escape sequences, so that layout never meets a sequence.
 * `take` puts parts of it together again, from left to right.
 */
export class StyledLine {
  readonly plain: string;
  readonly #escapes: Escape[] = [];
  readonly #styles: OpenStyles;
  /** How many of the sequences have been taken or passed. */
  #done = 0;

  /** `styles` holds what is open before the line, and follows it as it is taken. */
  constructor(line: string, styles: OpenStyles) {
    let plain = "";
    let end = 0;
    for (let match = ESCAPES.exec(line); match; match = ESCAPES.exec(line)) {
      plain += line.slice(end, match.index);
      this.#escapes.push({ sequence: match[0], offset: plain.length });
      end = ESCAPES.lastIndex;
    }
    this.plain = plain + line.slice(end);
    this.#styles = styles;
  }

  /**
   * `plain.slice(start, end)` with its sequences and then `suffix`, fit to stand alone: its styles are opened before
   * it and closed after it. A sequence at a cut stays with the text on its left.
   */
  take(start: number, end: number, suffix: string): string {
    if (start === end && this.plain !== "") return "";
    const before = (start > 0 ? this.passTo(start) : "") + this.#styles.opening;
    let body = "";
    let from = start;
    for (let next = this.#nextUpTo(end); next; next = this.#nextUpTo(end)) {
      this.#styles.follow(next.sequence);
      body += this.plain.slice(from, next.offset) + next.sequence;
      from = next.offset;
    }
    body += this.plain.slice(from, end) + suffix;
    return body && before + body + this.#styles.closing;
  }

  /** Leaves out the text up to `end`, and follows its styles. Returns its other sequences, which must not be lost. */
  passTo(end: number): string {
    let kept = "";
    for (let next = this.#nextUpTo(end); next; next = this.#nextUpTo(end)) {
      if (!this.#styles.follow(next.sequence)) kept += next.sequence;
    }
    return kept;
  }

  #nextUpTo(offset: number): Escape | undefined {
    const next = this.#escapes[this.#done];
    if (next === undefined || next.offset > offset) return undefined;
    this.#done++;
    return next;
  }
}
