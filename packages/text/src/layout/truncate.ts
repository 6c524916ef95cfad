import { displayWidth } from "@fmt/core";
import { checkChoice, checkCount, checkOptions, checkString, Scanner, takeColumns } from "@fmt/core/kit";
import { OpenStyles } from "../ansi/open-styles.js";

export interface TruncateOptions {
  /** What stands for the text that is left out. The default is `"…"`. */
  readonly ellipsis?: string | undefined;
  /** Which part is left out. The default is `"end"`. */
  readonly position?: "end" | "middle" | "start" | undefined;
}

const POSITIONS = ["end", "middle", "start"];

/**
 * Shortens text to at most `width` columns, the ellipsis included. Text that fits comes back unchanged.
 * Colours and links are closed before the ellipsis and reopened after it.
 *
 * ```js
 * truncate("日本語です", 6); // → "日本…"
 * truncate("abcdefgh", 5, { position: "middle" }); // → "ab…gh"
 * ```
 */
export function truncate(text: string, width: number, options: TruncateOptions = {}): string {
  checkString(text, "text");
  checkCount(width, "width");
  checkOptions(options);
  const { ellipsis = "…", position = "end" } = options;
  checkString(ellipsis, "ellipsis");
  checkChoice(position, "position", POSITIONS);

  const fullWidth = displayWidth(text);
  if (fullWidth <= width) return text;

  const mark = new OpenStyles().isolate(takeColumns(ellipsis, width));
  const room = width - displayWidth(mark);
  const head = position === "start" ? "" : takeColumns(text, position === "end" ? room : Math.ceil(room / 2));
  const styles = new OpenStyles();
  const shown = styles.isolate(head) + mark;
  if (position === "end") return shown;

  const tailStart = skipColumns(text, fullWidth - (room - displayWidth(head)));
  return shown + styles.read(text.slice(head.length, tailStart)).isolate(text.slice(tailStart));
}

/** Where the first visible cluster starts that has at least `columns` columns before it. */
function skipColumns(text: string, columns: number): number {
  const pieces = new Scanner(text);
  for (let skipped = 0; pieces.next(); skipped += pieces.width) {
    if (skipped >= columns && pieces.width > 0) return pieces.start;
  }
  return text.length;
}
