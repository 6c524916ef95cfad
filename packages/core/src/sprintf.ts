import { checkString } from "./input/check.js";
import { fillPrintf, plainPrintf } from "./printf/compile-printf.js";
import type { Argument, SprintfArgs } from "./typecheck/arguments.js";

/**
 * Python's `%` operator, with POSIX's `%2$s` as well. Too few or too many arguments is an error.
 * A literal template is checked against its arguments at compile time.
 *
 * ```js
 * sprintf("%-6s|%5.1f|%#x", "ab", 2.25, 255); // → "ab    |  2.2|0xff"
 * ```
 */
export function sprintf<T extends string, Args extends Argument[]>(
  template: T,
  ...args: SprintfArgs<T, Args>
): string {
  checkString(template, "template");
  return fillPrintf(template, plainPrintf(template), args);
}
