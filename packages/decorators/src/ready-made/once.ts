import type { AnyFunction } from "../base/function-types.js";
import { remember } from "../cache/remember.js";
import { CALLED, inEveryForm } from "../decorator/calling-forms.js";
import { checkNoOptions } from "../decorator/options.js";
import type { FlexDecorator } from "../decorator/types.js";

const NO_KEYS: readonly unknown[] = [];

/**
 * Runs its target until it first succeeds, then returns that result whatever the arguments. A method or a getter
 * runs once for each instance.
 *
 * ```js
 * const first = once((n) => n);
 * [first(1), first(2)]; // → [1, 1]
 * ```
 */
export const once: FlexDecorator<undefined, AnyFunction> = /* @__PURE__ */ inEveryForm(
  "once",
  CALLED,
  (target, options, { kind }) => {
    checkNoOptions(options);
    // A plain function is often a listener or a timer's callback, whose `this` differs from call to call.
    const perInstance = kind === "method" || kind === "getter";
    return remember(target, { perInstance, maxSize: 1, keysOf: () => NO_KEYS, replays: false });
  },
);
