/** Unless told otherwise a cache holds this many keys, or this many characters of keys, whichever comes first. */
export const MAX_KEYS = 2000;
export const MAX_CHARACTERS = 500_000;
/** A bound template is small, and a program with a catalogue of messages has thousands. */
export const MAX_TEMPLATES = 10_000;
/** A full cache takes in one new key in this many. */
export const ADMISSION = 17;

/**
 * Remembers what `build` makes of a template or pattern. A hit is one lookup with no bookkeeping, or none for the
 * same key as last time. Once full, it seldom lets a key in, in place of the oldest: a key in steady use soon has
 * its turn, while keys that come once neither flush the cache nor live long enough to burden the garbage collector.
 */
export function cached<Built extends object>(
  build: (key: string) => Built,
  maxKeys = MAX_KEYS,
): (key: string) => Built {
  const entries = new Map<string, Built>();
  // A new iterator would step over every entry deleted so far. This one goes on from where it stopped.
  let byAge: Iterator<string, undefined> | undefined;
  let characters = 0;
  let misses = 0;
  let lastKey: string | undefined;
  let last: Built;

  function hasRoomFor(key: string): boolean {
    return entries.size < maxKeys && characters + key.length <= MAX_CHARACTERS;
  }

  function admit(key: string): Built {
    const built = build(key);
    if (key.length > MAX_CHARACTERS || (!hasRoomFor(key) && ++misses % ADMISSION > 0)) return built;
    while (!hasRoomFor(key)) {
      byAge ??= entries.keys();
      const oldest = byAge.next().value as string;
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
