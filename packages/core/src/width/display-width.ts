import { checkString } from "../input/check.js";
import { asciiRunEnd, Scanner } from "./scanner.js";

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
  const end = asciiRunEnd(text, 0);
  return end === text.length ? end : end + widthFrom(text, end);
}

function widthFrom(text: string, start: number): number {
  const scanner = new Scanner(text);
  let width = 0;
  scanner.end = start;
  while (scanner.next()) {
    const end = asciiRunEnd(text, scanner.end);
    width += scanner.width + end - scanner.end;
    scanner.end = end;
  }
  return width;
}
