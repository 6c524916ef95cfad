// biome-ignore-all lint/complexity/noArguments: with a rest parameter, a cache hit is slower
import type { AnyFunction, Unchecked } from "../base/function-types.js";
import { isBareIterator, isThenable } from "../base/results.js";
import { addLayer } from "../wrapper/layers.js";
import type { Cache } from "./cache.js";
import { Owners } from "./owners.js";
import { replay } from "./replay.js";

export interface Policy {
  /** Whether each object that the function is called on has a cache of its own. */
  readonly perInstance: boolean;
  readonly maxSize: number;
  /** Makes the one key of a call. Without it, the arguments are the keys. */
  readonly key?: AnyFunction | undefined;
  readonly ttlSeconds?: number | undefined;
  /** Whether each call gets an iterator of its own, and not the target's. */
  readonly replays: boolean;
}

/** Wraps `target` so that its results are cached. */
export function remember(target: AnyFunction, policy: Policy): AnyFunction {
  const { perInstance, maxSize, key, ttlSeconds, replays } = policy;
  const owners = new Owners(maxSize);
  const hasFastPath = !key && ttlSeconds === undefined;

  function remembering(this: unknown, first: unknown): unknown {
    // A hit on one argument is one lookup, and the list of arguments is never built.
    if (arguments.length === 1 && hasFastPath === true) {
      const entry = owners.cacheOf(perInstance === true ? this : undefined).findOne(first);
      if (entry !== undefined && entry.replay === undefined) return entry.value;
    }
    return recall.apply(this, arguments as Unchecked);
  }

  function recall(this: unknown, ...args: unknown[]): unknown {
    const cache = owners.cacheOf(ownerOf(this));
    const keys = keysOf(this, args);
    const entry = cache.find(keys);
    if (!entry || (entry.expires !== undefined && entry.expires <= Date.now())) {
      return hold(cache, keys, target.apply(this, args));
    }
    return entry.replay ? entry.replay() : entry.value;
  }

  function ownerOf<Self>(self: Self): Self | undefined {
    return perInstance ? self : undefined;
  }

  function keysOf(self: unknown, args: readonly unknown[]): readonly unknown[] {
    return key ? [Reflect.apply(key, self, args)] : args;
  }

  /** Puts a result in the cache, and returns what the caller gets for it. */
  function hold(cache: Cache, keys: readonly unknown[], result: Unchecked): unknown {
    const entry = cache.add(keys);
    // By the time that a result settles, the entry may hold a newer one.
    const dropFailed = () => {
      if (entry.value === result) cache.drop(entry);
    };
    const startTtl = () => {
      if (ttlSeconds !== undefined && entry.value === result) entry.expires = Date.now() + ttlSeconds * 1000;
    };
    const isPending = isThenable(result);
    if (isPending) {
      // Callers get the promise that follows the target's, so a rejection is forgotten before they see it.
      result = Promise.resolve(result).then(
        (value) => {
          startTtl();
          return value;
        },
        (error) => {
          dropFailed();
          throw error;
        },
      );
    }
    const read = replays && isBareIterator(result) ? replay(result, dropFailed) : undefined;
    entry.value = result;
    entry.replay = read;
    entry.expires = undefined;
    if (!isPending) startTtl();
    cache.trim();
    return read ? read() : result;
  }

  return addLayer(remembering, {
    target,
    keepsGenerators: true,
    cache: {
      clear: (instance) => owners.clear(ownerOf(instance)),
      forget: (args, instance) => owners.forget(keysOf(instance, args), ownerOf(instance)),
    },
  });
}
