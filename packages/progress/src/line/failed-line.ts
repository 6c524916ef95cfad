import { displayWidth } from "@fmt/core";
import { truncate } from "@fmt/text";
import type { Ending, Layout } from "./bar-line.js";

const FAILED = "\x1b[31mfailed\x1b[39m";
/** A message may squeeze the rest of the line down to this, where a short label, a bar and a count still fit. */
const MIN_COLUMNS = 48;

/** A bar's last line, marked as failed. A message that does not fit beside it goes whole on a line below. */
export function failedLine(
  write: (layout: Layout | undefined) => string,
  message: string,
  layout: Layout | undefined,
): Ending {
  const verdict = message ? `${FAILED}: ${message}` : FAILED;
  if (!layout) return { line: `${write(undefined)} ${verdict}` };

  const roomBeside = (text: string): number => Math.max(layout.columns - displayWidth(text) - 1, 0);
  const lineWith = (text: string): string => {
    const columns = roomBeside(text);
    return `${truncate(write({ ...layout, columns }), columns)} ${text}`;
  };
  const fits = roomBeside(verdict) >= Math.min(displayWidth(write(layout)), MIN_COLUMNS);
  return fits ? { line: lineWith(verdict) } : { line: lineWith(FAILED), note: message };
}
