export const UP = "\x1b[A";
/** Unlike a line end it keeps the column, and unlike "cursor down" it scrolls at the foot of the screen. */
export const DOWN = "\x1bD";
export const ERASE_LINE = "\x1b[K";
export const ERASE_BELOW = "\x1b[J";
export const SAVE_CURSOR = "\x1b7";
export const RESTORE_CURSOR = "\x1b8";

const WRAP_OFF = "\x1b[?7l";
const WRAP_ON = "\x1b[?7h";

/** A line that fits can still wrap: terminals disagree on emoji, and a synchronous job never hears of a resize. */
export function unwrapped(text: string): string {
  return text && WRAP_OFF + text + WRAP_ON;
}

/** Leaves the cursor at the start of an empty line. The spaces spill into a new one only if there was text before. */
export function freshLine(columns: number): string {
  return `${" ".repeat(columns)}\r${ERASE_LINE}`;
}
