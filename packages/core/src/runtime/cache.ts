/** A cache holds this many keys, or this many characters of keys, whichever comes first. */
export const MAX_KEYS = 2000;
export const MAX_CHARACTERS = 500_000;
/** A full cache takes in one new key in this many. */
export const ADMISSION = 17;

/**
 * Remembers what `build` makes of a template or pattern. A hit is one lookup with no bookkeeping, or none for the
 * same key as last time. Once full, it seldom lets a key in, in place of the oldest: a key in steady use soon has
 * its turn, while keys that come once neither flush the cache nor live long enough to burden the garbage collector.
 */
export function cached<Built extends object>(build: (key: string) => Built): (key: string) => Built {
  const entries = new Map<string, Built>();
  let characters = 0;
  let misses = 0;
  let lastKey: string | undefined;
  let last: Built;

  function admit(key: string): Built {
    const built = build(key);
    const hasRoom = (): boolean => entries.size < MAX_KEYS && characters + key.length <= MAX_CHARACTERS;
    if (key.length > MAX_CHARACTERS || (!hasRoom() && ++misses % ADMISSION > 0)) return built;
    for (const oldest of entries.keys()) {
      if (hasRoom()) break;
      entries.delete(oldest);
      characters -= oldest.length;
    }
    entries.set(key, built);
    characters += key.length;
    return built;
  }

  return (key) => {
    if (key !== lastKey) {
      last = entries.get(key) ?? admit(key);
      lastKey = key;
    }
    return last;
  };
}
