import type { AnyFunction } from "../flex/types.js";
import { isThenable } from "./intercept.js";

/** One step along a list of keys, and the result for the list that ends there. */
interface Entry {
  readonly parent?: Entry;
  readonly key?: unknown;
  children?: Map<unknown, Entry>;
  value?: unknown;
  /** When the result was last used, by the cache's count of uses. Zero if there is no result. */
  used: number;
  /** When the result goes stale, as `Date.now` counts. Zero for never. */
  expires?: number;
}

/** The results for one instance: the root of a tree of maps, with a level for each key. */
export interface ResultCache extends Entry {
  readonly children: Map<unknown, Entry>;
  /** A hit only stamps its entry with this count: keeping a list in order would cost more than the lookup. */
  uses: number;
  /** Returns the result held for a call, or else makes the call and holds its result. */
  readonly call: AnyFunction;
}

export function resultCache(
  target: AnyFunction,
  maxSize: number,
  key?: AnyFunction,
  ttlSeconds?: number,
): ResultCache {
  const root: ResultCache = { children: new Map(), used: 0, uses: 0, call };
  const held = new Set<Entry>();
  /** The entries as they stood at `sortedAt`, oldest last. One sort serves until each is evicted or used again. */
  let byAge: Entry[] = [];
  let sortedAt = 0;

  function call(this: unknown, ...args: unknown[]): unknown {
    const keys = key ? [key.apply(this, args)] : args;
    let entry: Entry | undefined = root;
    for (const key of keys) entry = entry?.children?.get(key);
    if (!entry?.used || (entry.expires && entry.expires <= Date.now()))
      return hold(keys, target.apply(this, args));
    entry.used = ++root.uses;
    return entry.value;
  }

  function hold(keys: readonly unknown[], result: unknown): unknown {
    let entry: Entry = root;
    for (const key of keys) {
      entry.children ??= new Map();
      if (!entry.children.has(key)) entry.children.set(key, { parent: entry, key, used: 0 });
      entry = entry.children.get(key) as Entry;
    }
    const startTtl = (value: unknown) => {
      if (ttlSeconds !== undefined) entry.expires = Date.now() + ttlSeconds * 1e3;
      return value;
    };
    entry.expires = 0;
    entry.used = ++root.uses;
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
        sortedAt = root.uses;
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

  return root;
}
