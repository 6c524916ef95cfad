import { Cache } from "./cache.js";

/** After this many lookups, the last instance is held until the running code has finished. */
const LOOKUPS_BEFORE_HOLDING = 64;

/** Past this many lists of keys that instances have yet to forget, their caches are emptied instead. */
const MAX_FORGOTTEN = 1000;

interface Owned {
  readonly cache: Cache;
  /** How many of the forgotten lists of keys it has dropped. */
  dropped: number;
}

/** The caches of one function: one for each object that it is called on, and one for all other calls. */
export class Owners {
  private shared: Cache;
  private byInstance: WeakMap<object, Owned> | undefined;
  /** A `WeakMap` cannot be listed, so each instance catches up with these when it is next used. */
  private forgotten: (readonly unknown[])[] = [];
  /** A lookup in a `WeakMap` costs more than the hit, so a loop of calls on one instance goes by these. */
  private lastOwner: unknown;
  private lastCache: Cache;
  private lookups = 0;

  constructor(
    private readonly maxSize: number,
    /** Without this, all calls share one cache. */
    private readonly perInstance: boolean,
  ) {
    this.shared = this.lastCache = new Cache(maxSize);
  }

  cacheOf(owner: unknown): Cache {
    if (owner === undefined) return this.shared;
    return owner === this.lastOwner ? this.lastCache : this.lookUp(owner as object);
  }

  private lookUp(owner: object): Cache {
    let cache = this.shared;
    if (this.perInstance && Object(owner) === owner) {
      this.byInstance ??= new WeakMap();
      let owned = this.byInstance.get(owner);
      if (!owned) {
        owned = { cache: new Cache(this.maxSize), dropped: this.forgotten.length };
        this.byInstance.set(owner, owned);
      }
      cache = owned.cache;
      while (owned.dropped < this.forgotten.length)
        cache.drop(cache.find(this.forgotten[owned.dropped++] as unknown[]));
    }
    if (++this.lookups === LOOKUPS_BEFORE_HOLDING) Promise.resolve().then(() => this.letGo());
    if (this.lookups >= LOOKUPS_BEFORE_HOLDING) {
      this.lastOwner = owner;
      this.lastCache = cache;
    }
    return cache;
  }

  private letGo(): void {
    this.lastOwner = undefined;
    this.lastCache = this.shared;
    this.lookups = 0;
  }

  /** Empties the cache of one instance, or all the caches. */
  clear(instance?: object): void {
    if (instance && this.perInstance) this.byInstance?.delete(instance);
    else {
      this.shared = new Cache(this.maxSize);
      this.byInstance = undefined;
      this.forgotten = [];
    }
    this.letGo();
  }

  /** Drops one result from the cache of one instance, or from all the caches. */
  forget(keys: readonly unknown[], instance?: object): void {
    const cache = this.cacheOf(instance);
    cache.drop(cache.find(keys));
    if (instance || !this.byInstance) return;
    if (this.forgotten.push(keys) > MAX_FORGOTTEN) {
      this.byInstance = undefined;
      this.forgotten = [];
    }
    this.letGo();
  }
}
