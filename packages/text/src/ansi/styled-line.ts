import { ESCAPE_SEQUENCE } from "@fmt/core/kit";
import type { OpenStyles } from "./open-styles.js";

const ESCAPES = /* @__PURE__ */ new RegExp(ESCAPE_SEQUENCE, "g");

/**
 * A line with its plain text set apart, so that layout never meets an escape sequence. `take` gives parts of the
 * plain text their sequences back, from left to right.
 */
export class StyledLine {
  readonly plain: string;
  readonly #source: string;
  readonly #styles: OpenStyles;
  /** The first sequence that has not been followed yet. */
  #next: RegExpExecArray | null;
  /** The length of all before it, by which a place in the source is later than in the plain text. */
  #shift = 0;

  /** `styles` holds what is open before the line, and follows it as it is taken. */
  constructor(source: string, styles: OpenStyles) {
    this.#source = source;
    this.#styles = styles;
    this.#next = this.#sequenceFrom(0);
    this.plain = this.#next ? source.replace(ESCAPES, "") : source;
  }

  /**
   * `plain.slice(start, end)` with its sequences and then `suffix`, fit to stand alone: its styles are opened before
   * it and closed after it. A sequence at a cut stays with the text on its left.
   */
  take(start: number, end: number, suffix: string): string {
    if (start === end && this.plain !== "") return "";
    const before = (start > 0 ? this.passTo(start) : "") + this.#styles.opening;
    const from = start + this.#shift;
    this.passTo(end);
    const body = this.#source.slice(from, end + this.#shift);
    return body && before + body + suffix + this.#styles.closing;
  }

  /** Follows the styles up to `end` in the plain text. Returns the other sequences, which a gap must not lose. */
  passTo(end: number): string {
    let others = "";
    while (this.#next && this.#next.index <= end + this.#shift) {
      const sequence = this.#next[0];
      if (!this.#styles.follow(sequence)) others += sequence;
      this.#shift += sequence.length;
      this.#next = this.#sequenceFrom(this.#next.index + sequence.length);
    }
    return others;
  }

  #sequenceFrom(index: number): RegExpExecArray | null {
    ESCAPES.lastIndex = index;
    return ESCAPES.exec(this.#source);
  }
}
