import { checkCount, checkString } from "@fmt/core/kit";

/**
 * `text`, `n` times over.
 *
 * ```js
 * multichar("-", 3); // → "---"
 * ```
 */
export function multichar(text: string, n = 1, _notForMap?: never): string {
  checkString(text, "text");
  checkCount(n, "n");
  return text.repeat(n);
}

/**
 * `n` line ends.
 *
 * ```js
 * newline(2); // → "\n\n"
 * ```
 */
export function newline(n = 1): string {
  return multichar("\n", n);
}

/**
 * `n` spaces.
 *
 * ```js
 * spaces(2); // → "  "
 * ```
 */
export function spaces(n = 1): string {
  return multichar(" ", n);
}

/**
 * `text` if `condition` is truthy, else `fallback`.
 *
 * ```js
 * `saved${insertIf(" (draft)", false)}`; // → "saved"
 * ```
 */
export function insertIf(text: string, condition: unknown, fallback = ""): string {
  checkString(text, "text");
  checkString(fallback, "fallback");
  return condition ? text : fallback;
}

/**
 * `n` line ends if `condition` is truthy, else `fallback`.
 *
 * ```js
 * endlIf(true, 2); // → "\n\n"
 * ```
 */
export function endlIf(condition: unknown, n = 1, fallback = ""): string {
  return insertIf(newline(n), condition, fallback);
}

/**
 * `n` spaces if `condition` is truthy, else `fallback`.
 *
 * ```js
 * spacesIf(false, 4, "|"); // → "|"
 * ```
 */
export function spacesIf(condition: unknown, n = 1, fallback = ""): string {
  return insertIf(spaces(n), condition, fallback);
}
