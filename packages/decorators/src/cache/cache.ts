/** One step along a list of keys, and the result for the list that ends there. */
export interface Entry {
  readonly parent?: Entry | undefined;
  readonly key?: unknown;
  children?: Map<unknown, Entry> | undefined;
  /** When the result was last used, by the cache's count of uses. Zero if there is no result. */
  used: number;
  value?: unknown;
  /** Makes a reader to hand out in place of the value, which is an iterator. */
  replay?: (() => unknown) | undefined;
  /** When the result goes stale, as `Date.now` counts. Absent while it cannot. */
  expires?: number | undefined;
}

/** Few integers share a slot if there are this many slots for each result. */
const SLOTS_PER_RESULT = 8;

/**
 * Results by their lists of keys, in a tree of maps with a level for each key. The least recently used goes first.
 * Its members are not `#private`, which would make a hit half as slow again.
 */
export class Cache {
  private readonly maxSize: number;
  private readonly firstLevel = new Map<unknown, Entry>();
  private readonly root: Entry = { used: 0, children: this.firstLevel };
  private readonly held = new Set<Entry>();
  /** A hit only stamps its entry with this count: keeping a list in order would cost more than the lookup. */
  private uses = 0;
  /** The entries as they stood at `sortedAt`, oldest last. One sort serves until each is evicted or used again. */
  private byAge: Entry[] = [];
  private sortedAt = 0;
  /** Entries of the first level by the low bits of an integer key, which is quicker than a `Map`'s hash. */
  private slots: (Entry | undefined)[] = [undefined];

  constructor(maxSize: number) {
    this.maxSize = maxSize;
  }

  /** Finds the entry with the result for a list of keys, and counts that as a use. */
  find(keys: readonly unknown[]): Entry | undefined {
    let entry: Entry | undefined = this.root;
    for (let index = 0; index < keys.length; index++) entry = entry?.children?.get(keys[index]);
    return this.use(entry);
  }

  /** The fast path: does what `find([key])` does. */
  findOne(key: unknown): Entry | undefined {
    if (typeof key !== "number" || (key | 0) !== key) return this.use(this.firstLevel.get(key));
    const slot = key & (this.slots.length - 1);
    const entry = this.slots[slot];
    if (entry !== undefined && entry.key === key && entry.used > 0) return this.use(entry);
    const found = this.firstLevel.get(key);
    this.slots[slot] = found;
    if (this.slots.length < this.held.size * SLOTS_PER_RESULT) this.slots = Array(this.slots.length * 2);
    return this.use(found);
  }

  private use(entry: Entry | undefined): Entry | undefined {
    if (entry === undefined || entry.used === 0) return undefined;
    entry.used = ++this.uses;
    return entry;
  }

  /** Makes a new entry for a list of keys, in place of any old one. The caller fills it in, then calls `trim`. */
  add(keys: readonly unknown[]): Entry {
    let entry = this.root;
    for (const key of keys) {
      const parent = entry;
      parent.children ??= new Map();
      entry = parent.children.get(key) ?? {
        parent,
        key,
        used: 0,
        children: undefined,
        value: undefined,
        replay: undefined,
        expires: undefined,
      };
      parent.children.set(key, entry);
    }
    entry.used = ++this.uses;
    this.held.add(entry);
    return entry;
  }

  /** Evicts until the cache is within its size. */
  trim(): void {
    while (this.held.size > this.maxSize) {
      const oldest = this.byAge.pop();
      if (!oldest) {
        this.byAge = [...this.held].sort((a, b) => b.used - a.used);
        this.sortedAt = this.uses;
      } else if (oldest.used <= this.sortedAt) this.drop(oldest);
    }
  }

  /** Forgets a result, and the keys that led only to it. */
  drop(entry: Entry | undefined): void {
    if (!entry || !this.held.delete(entry)) return;
    entry.used = 0;
    entry.value = entry.replay = undefined;
    for (; entry.parent && !entry.used && !entry.children?.size; entry = entry.parent) {
      entry.parent.children?.delete(entry.key);
    }
  }
}
