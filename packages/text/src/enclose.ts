import { checkOptions, checkString } from "@fmt/core/kit";
import { multichar } from "./repeat.js";

export interface MixedOptions {
  /** The text that the result will follow. */
  readonly after?: string | undefined;
}

/**
 * `text` with `wrapper` `n` times on each side. Nothing is escaped.
 *
 * ```js
 * embrace("x", "=", 2); // → "==x=="
 * ```
 */
export function embrace(text: string, wrapper: string, n = 1): string {
  checkString(text, "text");
  checkString(wrapper, "wrapper");
  const side = multichar(wrapper, n);
  return side + text + side;
}

/**
 * `text` with `n` asterisks on each side. Pass other people's text through `escapeMarkdown` first.
 *
 * ```js
 * astrx("x", 2); // → "**x**"
 * ```
 */
export function astrx(text: string, n = 1, _notForMap?: never): string {
  return embrace(text, "*", n);
}

/**
 * `text` between a backtick and an apostrophe.
 *
 * ```js
 * halfquote("x"); // → "`x'"
 * ```
 */
export function halfquote(text: string): string {
  checkString(text, "text");
  return `\`${text}'`;
}

/**
 * `halfquote` with a space in front, unless `after` is empty or ends in white space. Empty text gives `""`.
 *
 * ```js
 * `no file${mixed("a.txt")}`; // → "no file `a.txt'"
 * ```
 */
export function mixed(text: string, options: MixedOptions = {}): string {
  const quoted = halfquote(text);
  checkOptions(options);
  const { after } = options;
  if (after !== undefined) checkString(after, "after");
  if (text === "") return "";
  return after === undefined || /\S/.test(after.slice(-1)) ? ` ${quoted}` : quoted;
}
