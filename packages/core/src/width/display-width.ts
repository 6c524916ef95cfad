import { checkString } from "../input/check.js";
import { Scanner } from "./scanner.js";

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
  return /^[ -~]*$/.test(text) ? text.length : new Scanner(text).skip(Infinity);
}
