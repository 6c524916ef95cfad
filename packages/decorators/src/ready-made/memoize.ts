import type { DurationFields } from "@fmt/core";
import { checkFunction, checkOptions, expected, waitSeconds } from "@fmt/core/kit";
import type { AnyFunction, Hook } from "../base/function-types.js";
import { clearers, remember } from "../cache/remember.js";
import { CALLED, inEveryForm } from "../decorator/calling-forms.js";
import type { Keeps, RuledDecorator } from "../decorator/types.js";
import { addLayer, layers } from "../wrapper/layers.js";

const DEFAULT_MAX_SIZE = 100_000;

export interface MemoizeOptions<F = AnyFunction> {
  /** How many results to keep, for each instance. 100,000 by default; `Infinity` keeps all. */
  readonly maxSize?: number | undefined;
  /** How long a result stays good, from when it is returned or its promise resolves. */
  readonly ttl?: DurationFields | undefined;
  /** Makes the one value to cache on, in place of the arguments. */
  readonly key?: Hook<F> | undefined;
}

export interface MemoizeRule extends Keeps {
  readonly options: MemoizeOptions<this["target"]> | undefined;
}

/**
 * Caches results on all arguments, compared as `Map` compares keys, and separately for each object it is called
 * on. A pending promise is shared, and an error or a rejection is not kept.
 *
 * ```js
 * const pair = memoize((a, b) => [a, b], { maxSize: 100 });
 * pair(1, 2) === pair(1, 2); // → true
 * ```
 */
export const memoize: RuledDecorator<MemoizeRule> = /* @__PURE__ */ inEveryForm(
  "memoize",
  CALLED,
  (target, options: MemoizeOptions = {}, context) => {
    checkOptions(options);
    const { maxSize = DEFAULT_MAX_SIZE, ttl, key } = options;
    // Unlike other counts, this one may be Infinity.
    if (typeof maxSize !== "number") throw new TypeError(expected("maxSize", "a number", maxSize));
    if (maxSize % 1 || !(maxSize >= 0)) throw new RangeError(expected("maxSize", "a whole number", maxSize));
    if (key !== undefined) checkFunction(key, "key");
    const ttlSeconds = ttl === undefined ? ttl : waitSeconds(ttl, "ttl");
    // A field is decorated anew for each instance, and is often called without its `this`.
    return addLayer(remember(target, context.kind !== "field", maxSize, key, ttlSeconds), target);
  },
);

/**
 * Empties what `memoize` or `once` holds for a function, under any other decorators: for one instance, or for all.
 *
 * ```js
 * const make = memoize(() => ({}));
 * const first = make();
 * clearCache(make);
 * make() === first; // → false
 * ```
 */
export function clearCache(fn: AnyFunction, instance?: object): void {
  checkFunction(fn, "the first argument");
  if (instance !== undefined && Object(instance) !== instance) {
    throw new TypeError(expected("the instance", "an object", instance));
  }
  const found = layers(fn).flatMap((layer) => clearers.get(layer) ?? []);
  if (found.length === 0) throw new TypeError(`Cannot clear the cache of "${fn.name}": it is not memoized`);
  for (const clear of found) clear(instance);
}
