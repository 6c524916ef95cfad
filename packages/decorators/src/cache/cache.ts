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
  /** Entries of the first level, by the low bits of an integer key. The length is a power of two. */
  private slots: (Entry | undefined)[] = Array(1).fill(undefined);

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
    if (typeof key === "number") {
      // A `Map`'s hash of an integer costs more than all the rest of a hit. Without the `+`, Bun takes twice as long.
      const integer = +key | 0;
      if (integer === +key) return this.use(this.bySlot(integer));
    }
    return this.use(this.firstLevel.get(key));
  }

  private bySlot(key: number): Entry | undefined {
    const entry = this.slots[key & (this.slots.length - 1)];
    if (entry === undefined || entry.used === 0) return this.fillSlot(key);
    return entry.key === key ? entry : this.passSlot(key);
  }

  private fillSlot(key: number): Entry | undefined {
    const entry = this.firstLevel.get(key);
    this.slots[key & (this.slots.length - 1)] = entry;
    return entry;
  }

  /** Another key has the slot, and keeps it. There are more slots next time, if they were too few. */
  private passSlot(key: number): Entry | undefined {
    if (this.slots.length < this.held.size * SLOTS_PER_RESULT)
      this.slots = Array(this.slots.length * 2).fill(undefined);
    return this.firstLevel.get(key);
  }

  private use(entry: Entry | undefined): Entry | undefined {
    if (entry === undefined || entry.used === 0) return undefined;
    entry.used = ++this.uses;
    return entry;
  }

  /** Holds a result for a list of keys, in place of any old one, and evicts what no longer fits. */
  add(keys: readonly unknown[], value: unknown): Entry {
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
    entry.value = value;
    entry.replay = entry.expires = undefined;
    this.held.add(entry);
    this.trim();
    return entry;
  }

  private trim(): void {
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
