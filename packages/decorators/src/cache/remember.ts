// biome-ignore-all lint/complexity/noArguments: with a rest parameter, a cache hit is slower
import type { AnyFunction, Decoratable, Unchecked } from "../base/function-types.js";
import { isThenable } from "../call/intercept.js";

/** One step along a list of keys, and the result for the list that ends there. */
interface Entry {
  readonly parent?: Entry;
  readonly key?: unknown;
  children?: Map<unknown, Entry>;
  value?: unknown;
  /** When the result was last used, by the cache's count of uses. Zero if there is no result. */
  used: number;
  /** When the result goes stale, as `Date.now` counts. Zero while it cannot. */
  expires?: number;
}

/** How to empty each wrapper that `remember` made: for one instance, or for all. */
export const clearers = /* @__PURE__ */ new WeakMap<Decoratable, (instance?: object) => void>();

/**
 * Wraps `target` so that its results are cached: by its arguments, or by what `key` makes of them. The cache is a
 * tree of maps, with a level for each key.
 */
export function remember(
  target: AnyFunction,
  perInstance: boolean,
  maxSize: number,
  key?: AnyFunction,
  ttlSeconds?: number,
): AnyFunction {
  const firstLevel = new Map<unknown, Entry>();
  const root: Entry = { used: 0, children: firstLevel };
  const held = new Set<Entry>();
  let byInstance = new WeakMap<object, AnyFunction>();
  /** A hit only stamps its entry with this count: keeping a list in order would cost more than the lookup. */
  let uses = 0;
  /** The entries as they stood at `sortedAt`, oldest last. One sort serves until each is evicted or used again. */
  let byAge: Entry[] = [];
  let sortedAt = 0;
  /** How many arguments a call on the fast path has. With a key or a ttl, no call takes it. */
  const fastLength = key || ttlSeconds !== undefined ? -1 : 1;

  function remembering(this: object, first: unknown): unknown {
    if (this !== undefined && perInstance && Object(this) === this) {
      if (!byInstance.get(this)) byInstance.set(this, remember(target, false, maxSize, key, ttlSeconds));
      return (byInstance.get(this) as AnyFunction).apply(this, arguments as Unchecked);
    }
    // The fast path: a hit on one argument is one lookup, and the list of arguments is never built.
    if (arguments.length === fastLength) {
      const entry = firstLevel.get(first);
      if (entry !== undefined && entry.used > 0) {
        entry.used = ++uses;
        return entry.value;
      }
    }
    return recall.apply(this, arguments as Unchecked);
  }

  function recall(this: unknown, ...args: unknown[]): unknown {
    const keys = key ? [key.apply(this, args)] : args;
    let entry: Entry | undefined = root;
    for (const key of keys) entry = entry?.children?.get(key);
    if (!entry?.used || (entry.expires && entry.expires <= Date.now())) {
      return hold(keys, target.apply(this, args));
    }
    entry.used = ++uses;
    return entry.value;
  }

  function hold(keys: readonly unknown[], result: unknown): unknown {
    let entry = root;
    for (const key of keys) {
      entry.children ??= new Map();
      if (!entry.children.get(key)) entry.children.set(key, { used: 0, value: 0, key, parent: entry });
      entry = entry.children.get(key) as Entry;
    }
    const startTtl = (value: unknown) => {
      if (ttlSeconds !== undefined) entry.expires = Date.now() + ttlSeconds * 1e3;
      return value;
    };
    entry.expires = 0;
    entry.used = ++uses;
    // Callers get the promise that follows the target's, so a rejection is forgotten before they see it.
    entry.value = result = isThenable(result)
      ? Promise.resolve(result).then(startTtl, (error) => {
          if (entry.value === result) forget(entry);
          throw error;
        })
      : startTtl(result);
    held.add(entry);
    while (held.size > maxSize) {
      const oldest = byAge.pop();
      if (!oldest) {
        byAge = [...held].sort((a, b) => b.used - a.used);
        sortedAt = uses;
      } else if (oldest.used <= sortedAt) forget(oldest);
    }
    return result;
  }

  /** Forgets a result, and the keys that led only to it. */
  function forget(entry: Entry): void {
    if (!held.delete(entry)) return;
    entry.value = entry.used = 0;
    for (; entry.parent && !entry.used && !entry.children?.size; entry = entry.parent) {
      entry.parent.children?.delete(entry.key);
    }
  }

  clearers.set(remembering, (instance) => {
    if (instance && perInstance) byInstance.delete(instance);
    else {
      held.forEach(forget);
      byAge = [];
      byInstance = new WeakMap();
    }
  });
  return remembering;
}
