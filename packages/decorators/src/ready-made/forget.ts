import { checkFunction, expected } from "@fmt/core/kit";
import type { AnyFunction, ArgumentsOf } from "../base/function-types.js";
import { type CacheControls, layerOf, layers } from "../wrapper/layers.js";
import { promisifiedOf } from "../wrapper/promisified.js";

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
  for (const cache of cachesOf(fn, instance, "clear the cache of")) cache.clear(instance);
}

/**
 * Drops the result that `memoize` holds for one list of arguments, under any other decorators: for one instance, or
 * for all.
 *
 * ```js
 * let calls = 0;
 * const load = memoize((id) => ++calls);
 * [load("a"), load("b")]; // → [1, 2]
 * forget(load, ["a"]);
 * [load("a"), load("b")]; // → [3, 2]
 * ```
 */
export function forget<F extends AnyFunction>(
  fn: F,
  args: Readonly<ArgumentsOfAny<F>> | Parameters<F>,
  instance?: object,
): void {
  const caches = cachesOf(fn, instance, "forget a result of");
  if (!Array.isArray(args)) throw new TypeError(expected("the arguments", "an array", args));
  for (const cache of caches) cache.forget([...args], instance);
}

/** The arguments of any of a function's last four overloads. `Parameters` sees only the last. */
type ArgumentsOfAny<F> = F extends {
  (...args: infer First): unknown;
  (...args: infer Second): unknown;
  (...args: infer Third): unknown;
  (...args: infer Fourth): unknown;
}
  ? First | Second | Third | Fourth
  : ArgumentsOf<F>;

function cachesOf(fn: AnyFunction, instance: object | undefined, action: string): CacheControls[] {
  checkFunction(fn, "the first argument");
  if (instance !== undefined && Object(instance) !== instance) {
    throw new TypeError(expected("the instance", "an object", instance));
  }
  // What `util.promisify` gives for a function has results of its own.
  const wrappers = new Set(layers(fn).flatMap((layer) => [layer, ...layers(promisifiedOf(layer))]));
  const caches = [...wrappers].flatMap((wrapper) => layerOf(wrapper)?.cache ?? []);
  if (caches.length === 0) throw new TypeError(`Cannot ${action} "${fn.name}": it is not memoized`);
  return caches;
}
