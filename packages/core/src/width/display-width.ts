import { checkString } from "../input/check.js";
import { codeAt, Scanner } from "./scanner.js";

/** Latin text, where each code unit is a cluster of one column, short of a last one that a mark may join. */
const LATIN_RUN = /[ -~\xa0-\xac\xae-\u02ff]+(?![\u0300-\uffff])/y;

/**
 * The columns that text takes on a terminal. Wide characters and emoji count 2. Combining marks, control
 * characters (tabs and line ends too) and escape sequences count 0.
 *
 * ```js
 * ["abc", "日本", "👩‍💻", "\x1b[31mred\x1b[0m"].map(displayWidth); // → [3, 4, 2, 3]
 * ```
 */
export function displayWidth(text: string): number {
  checkString(text, "text");
  return textWidth(text);
}

/** `displayWidth` without the check of its argument. */
export function textWidth(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : scanWidth(text);
}

function scanWidth(text: string): number {
  const scanner = new Scanner(text);
  let width = 0;
  while (scanner.next()) {
    width += scanner.width;
    // One ASCII character suggests more, and a pattern runs through them faster than the scanner.
    if (scanner.width === 0 || codeAt(text, scanner.start) > 0x7e) continue;
    LATIN_RUN.lastIndex = scanner.end;
    if (!LATIN_RUN.test(text)) continue;
    width += LATIN_RUN.lastIndex - scanner.end;
    scanner.end = LATIN_RUN.lastIndex;
  }
  return width;
}
