import type { DurationFields } from "@fmt/core";
import { checkCount, checkFunction, waitSeconds } from "@fmt/core/kit";
import type { AnyFunction, Hook } from "../base/function-types.js";
import { remember } from "../cache/remember.js";
import { CALLED, inEveryForm } from "../decorator/calling-forms.js";
import { checkSettings } from "../decorator/options.js";
import type { Keeps, RuledDecorator } from "../decorator/types.js";

const DEFAULT_MAX_SIZE = 100_000;

const PEERS_WORDS = {
  max: "maxSize",
  maxAge: "ttl",
  cacheKey: "key",
  getCacheKey: "key",
  resolver: "key",
  normalizer: "key",
} as const;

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
 * on. A pending promise is shared, and an error or a rejection is not kept. Each call to a generator sees all its
 * items.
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
    checkSettings(options, ["maxSize", "ttl", "key"], PEERS_WORDS);
    const { maxSize = DEFAULT_MAX_SIZE, ttl, key } = options;
    if (maxSize !== Infinity) checkCount(maxSize, "maxSize", 0, Infinity);
    if (key !== undefined) checkFunction(key, "key");
    const ttlSeconds = ttl === undefined ? undefined : waitSeconds(ttl, "ttl");
    // A field is decorated anew for each instance, and is often called without its `this`.
    return remember(target, {
      perInstance: context.kind !== "field",
      maxSize,
      keysOf: key && ((self, args) => [Reflect.apply(key, self, args)]),
      ttlSeconds,
      replays: true,
    });
  },
);
