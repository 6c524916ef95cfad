import { addLayer } from "../flex/layers.js";
import type { AnyFunction, Decoratable, Unchecked } from "../flex/types.js";
import { type ResultCache, resultCache } from "./result-cache.js";

/** How to empty each wrapper that `remember` made: for one instance, or for all. */
export const clearers = /* @__PURE__ */ new WeakMap<Decoratable, (instance?: object) => void>();

/** Wraps `target` so that its results are cached: by its arguments, or by what `key` makes of them. */
export function remember(
  target: AnyFunction,
  perInstance: boolean,
  maxSize: number,
  key?: AnyFunction,
  ttlSeconds?: number,
): AnyFunction {
  const create = () => resultCache(target, maxSize, key, ttlSeconds);
  let shared = create();
  let caches = new WeakMap<object, ResultCache>();

  function remembering(this: object, first: unknown): unknown {
    const cache =
      this !== undefined && perInstance && Object(this) === this
        ? (caches.get(this) ?? (caches.set(this, create()).get(this) as ResultCache))
        : shared;
    if (arguments.length === 1 && key === undefined && ttlSeconds === undefined) {
      const entry = cache.children.get(first);
      if (entry !== undefined && entry.used > 0) {
        entry.used = ++cache.uses;
        return entry.value;
      }
    }
    return cache.call.apply(this, arguments as Unchecked);
  }

  clearers.set(remembering, (instance) => {
    if (instance && perInstance) caches.delete(instance);
    else {
      shared = create();
      caches = new WeakMap();
    }
  });
  return addLayer(remembering, target);
}
