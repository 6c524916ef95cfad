import { displayWidth } from "@fmt/core";
import { DOWN, ERASE_BELOW, ERASE_LINE, RESTORE_CURSOR, SAVE_CURSOR, UP, unwrapped } from "./escapes.js";

/**
 * The last lines on a terminal, which can be replaced. Each method gives the text that makes its change. That
 * leaves no mode or colour set, so the process may die between any two.
 */
export class LiveRegion {
  #text = "";
  #widths: readonly number[] = [];
  #isBelowCursor = false;

  /** The width of the line of ours at whose end the cursor rests, or 0. */
  get lastWidth(): number {
    return this.#widths.at(-1) ?? 0;
  }

  /** Draws from the cursor's line on, and leaves the cursor at the end. `above` is whole lines that stay. */
  replace(lines: readonly string[], columns: number, above = ""): string {
    const text = lines.join("\n");
    if (above === "" && text === this.#text && !this.#isBelowCursor) return "";
    const erasure = this.erase(columns);
    this.#text = text;
    this.#widths = lines.map((line) => Math.min(displayWidth(line), columns));
    return erasure + above + unwrapped(text);
  }

  /** Draws below a line that someone else has begun, and leaves the cursor where they will go on. */
  replaceBelowCursor(lines: readonly string[]): string {
    const text = lines.map(unwrapped).join("\n");
    if (text === this.#text) return "";
    this.#text = text;
    this.#isBelowCursor = text !== "";
    return belowCursor(text, Math.max(lines.length, 1));
  }

  /** Takes the lines away, and leaves the cursor where it would be without them. */
  erase(columns: number): string {
    const erasure = this.#isBelowCursor ? belowCursor("", 1) : upToCursor(this.#widths, columns);
    this.forget();
    return erasure;
  }

  /** Leaves the lines on the screen for good. */
  forget(): void {
    this.#text = "";
    this.#widths = [];
    this.#isBelowCursor = false;
  }
}

/** Puts `text` in place of all that is below the cursor's row. */
function belowCursor(text: string, rows: number): string {
  // A saved position does not move as the screen scrolls, so the scrolling comes first.
  const room = DOWN.repeat(rows) + UP.repeat(rows);
  return `${room}${SAVE_CURSOR}\r\n${ERASE_BELOW}${text}${RESTORE_CURSOR}`;
}

/** Erases lines of these widths, the last of which ends at the cursor. */
function upToCursor(widths: readonly number[], columns: number): string {
  const lastWidth = widths.at(-1);
  if (lastWidth === undefined) return "";
  // A terminal that was narrowed has folded the lines. Some fold the cursor's line too and some cut it, so
  // moving up could erase a line of the user's. A backspace crosses only a fold.
  const last = lastWidth < columns ? `\r${ERASE_LINE}` : `${"\b".repeat(lastWidth)}\r${ERASE_BELOW}`;
  const rowsAbove = widths.slice(0, -1).reduce((rows, width) => rows + (Math.ceil(width / columns) || 1), 0);
  return last + (UP + ERASE_LINE).repeat(rowsAbove);
}
