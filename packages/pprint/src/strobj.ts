import { hooks, str } from "@fmt/core/kit";
import { pformat } from "./pformat/pformat.js";

/**
 * `String(value)` made useful: a function or class gives its name, an object with its own `toString` gives
 * that, and any other object a one-line `pformat`. No value makes it throw.
 *
 * ```js
 * [Math.max, "s", { a: [1] }].map(strobj); // → ["max", "s", "{ a: [1] }"]
 * ```
 */
export function strobj(value: unknown): string {
  if (typeof value === "function") return str(value);
  if (typeof value !== "object" || value === null) return String(value);
  return hooks.printByToString(value) ?? pformat(value, { width: Infinity });
}
