import type { AnyFunction, Unchecked } from "../base/function-types.js";
import { isBareIterator, isThenable, withExtras } from "../base/results.js";
import { addLayer } from "../wrapper/layers.js";
import type { Cache } from "./cache.js";
import { Owners } from "./owners.js";
import { replay } from "./replay.js";

export interface Policy {
  /** Whether each object that the function is called on has a cache of its own. */
  readonly perInstance: boolean;
  readonly maxSize: number;
  /** Makes the keys of a call. Without it, the arguments are the keys. */
  readonly keysOf?: ((self: unknown, args: readonly unknown[]) => readonly unknown[]) | undefined;
  readonly ttlSeconds?: number | undefined;
  /** Whether each call gets an iterator of its own, and not the target's. */
  readonly replays: boolean;
}

/** Wraps `target` so that its results are cached. */
export function remember(target: AnyFunction, policy: Policy): AnyFunction {
  const { perInstance, maxSize, keysOf, ttlSeconds, replays } = policy;
  const owners = new Owners(maxSize, perInstance);
  /** How many arguments a call on the fast path has. With keys of its own or a ttl, no call takes it. */
  const fastLength = keysOf || ttlSeconds !== undefined ? -1 : 1;

  function remembering(this: unknown, ...args: unknown[]): unknown {
    // A hit on one argument is one lookup. The list goes nowhere but to `apply`, so the engine never builds it.
    if (args.length === fastLength) {
      const entry = owners.cacheOf(this).findOne(args[0]);
      if (entry !== undefined && entry.replay === undefined) return entry.value;
    }
    return recall.apply(this, args);
  }

  function recall(this: unknown, ...args: unknown[]): unknown {
    const cache = owners.cacheOf(this);
    const keys = keysOf ? keysOf(this, args) : args;
    const entry = cache.find(keys);
    if (!entry || (entry.expires !== undefined && entry.expires <= Date.now())) {
      return hold(cache, keys, target.apply(this, args));
    }
    return entry.replay ? entry.replay() : entry.value;
  }

  /** Puts a result in the cache, and returns what the caller gets for it. */
  function hold(cache: Cache, keys: readonly unknown[], result: unknown): unknown {
    const isPending = isThenable(result);
    // Callers get the promise that follows the target's, so a rejection is forgotten before they see it.
    const held = isPending ? Promise.resolve(result).then(finish, fail) : result;
    if (result instanceof Promise) withExtras(held as object, result);
    const entry = cache.add(keys, held);
    return isPending ? held : finish(result);

    function finish(value: Unchecked): unknown {
      const read = replays && isBareIterator(value) ? replay(value, drop) : undefined;
      // By the time that a promise settles, its entry may have been dropped, or hold a newer result.
      if (!isPending || entry.value === held) {
        if (ttlSeconds !== undefined) entry.expires = Date.now() + ttlSeconds * 1000;
        entry.replay = read && isPending ? async () => read() : read;
      }
      return read ? read() : value;
    }

    function drop(): void {
      if (entry.value === held) cache.drop(entry);
    }

    function fail(error: unknown): never {
      drop();
      throw error;
    }
  }

  return addLayer(remembering, {
    target,
    keepsGenerators: true,
    cache: {
      clear: (instance) => owners.clear(instance),
      forget: (args, instance) => owners.forget(keysOf?.(instance, args) ?? args, instance),
    },
  });
}
