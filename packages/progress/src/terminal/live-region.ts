import { displayWidth } from "@fmt/core";
import type { Outlet } from "../host/outlet.js";

const UP = "\x1b[A";
const ERASE_LINE = "\x1b[K";
const ERASE_BELOW = "\x1b[J";
const WRAP_OFF = "\x1b[?7l";
const WRAP_ON = "\x1b[?7h";

/** A line that fits can still wrap: terminals disagree on emoji, and a synchronous job never hears of a resize. */
export function unwrapped(text: string): string {
  return text && WRAP_OFF + text + WRAP_ON;
}

/**
 * The last lines on a terminal, which can be replaced. The cursor rests at the end of the last one. Each change
 * is a single write that leaves no mode or colour set, so the process may die between any two.
 */
export class LiveRegion {
  readonly #outlet: Outlet;
  #lines: readonly string[] = [];

  constructor(outlet: Outlet) {
    this.#outlet = outlet;
  }

  /** Replaces the lines. `above` is whole lines that go before them, and stay. */
  replace(lines: readonly string[], columns: number, above: string): void {
    const text = lines.join("\n");
    if (above === "" && text === this.#lines.join("\n")) return;
    const erasure = this.#erasure(columns);
    this.#lines = lines;
    this.#outlet.write(erasure + above + unwrapped(text));
  }

  /** Leaves the cursor on an empty line, for a prompt or a stack trace. The lines can still be replaced. */
  stepBelow(): void {
    this.#lines = [...this.#lines, ""];
    this.#outlet.write("\n");
  }

  /** What erases the lines, and leaves the cursor where the first began. */
  #erasure(columns: number): string {
    const widths = this.#lines.map(displayWidth);
    const lastWidth = widths.pop();
    if (lastWidth === undefined) return "";
    // A terminal that was narrowed has folded the lines. Some fold the cursor's line too and some cut it, so
    // moving up could erase a line of the user's. A backspace crosses only a fold.
    const last = lastWidth < columns ? `\r${ERASE_LINE}` : `${"\b".repeat(lastWidth)}\r${ERASE_BELOW}`;
    const rowsAbove = widths.reduce((rows, width) => rows + (Math.ceil(width / columns) || 1), 0);
    return last + (UP + ERASE_LINE).repeat(rowsAbove);
  }
}
