import { checkString, expected } from "../input/check.js";

/** Text for both sides, or a pair for the left and the right. */
export type Wrapper = string | readonly [left: string, right: string];

/**
 * Puts each wrapper on both sides of `text`, the first innermost.
 *
 * ```js
 * wraps("x", "*", ["(", ")"]); // → "(*x*)"
 * ```
 */
export function wraps(text: string, ...wrappers: readonly Wrapper[]): string {
  checkString(text, "text");
  return wrappers.map(sidesOf).reduce((inner, [left, right]) => left + inner + right, text);
}

export function sidesOf(wrapper: Wrapper): readonly [left: string, right: string] {
  if (typeof wrapper === "string") return [wrapper, wrapper];
  if (Array.isArray(wrapper) && wrapper.length === 2 && wrapper.every((side) => typeof side === "string"))
    return wrapper;
  throw new TypeError(expected("a wrapper", "a string or a pair of strings", wrapper));
}
