import { hasOwnToString, isObject, toText } from "@fmt/core/internal";
import { HookRunner } from "./hooks.js";
import { pformat } from "./pformat/pformat.js";

const runner = /* @__PURE__ */ new HookRunner();

/**
 * `String(value)` made useful: a function or class gives its name, an object with its own `toString` gives
 * that, and any other object a one-line `pformat`. No value makes it throw.
 *
 * ```js
 * [Math.max, "s", { a: [1] }].map(strobj); // → ["max", "s", "{ a: [1] }"]
 * ```
 */
export function strobj(value: unknown): string {
  if (!isObject(value) || typeof value === "function") return toText(value);
  return ownText(value) ?? pformat(value, { width: Infinity });
}

function ownText(object: object): string | undefined {
  if (!hasOwnToString(object) || !runner.allows(object)) return undefined;
  try {
    const text = runner.run(object, () => object.toString());
    return text === undefined || isObject(text) ? undefined : String(text);
  } catch {
    return undefined;
  }
}
