/** Unless told otherwise a cache holds this many keys, or this many characters of keys, whichever comes first. */
export const MAX_KEYS = 2000;
export const MAX_CHARACTERS = 500_000;
/** A bound template is small, and a program with a catalogue of messages has thousands. */
export const MAX_TEMPLATES = 10_000;
/** A full cache starts afresh once it has turned away this many keys for each that it holds. */
export const PATIENCE = 4;

/**
 * Remembers what `build` makes of a template or pattern. A hit is one lookup with no bookkeeping, or none for the
 * same key as last time. Once full it takes no key in, so it still serves part of a longer cycle, and most keys that
 * come once never burden the garbage collector. Now and then it starts afresh, to follow the keys that are in use.
 */
export function cached<Built extends object>(
  build: (key: string) => Built,
  maxKeys = MAX_KEYS,
): (key: string) => Built {
  const entries = new Map<string, Built>();
  let characters = 0;
  let misses = 0;
  let lastKey: string | undefined;
  let last: Built;

  function admit(key: string): Built {
    const built = build(key);
    if (key.length > MAX_CHARACTERS) return built;
    if (entries.size >= maxKeys || characters + key.length > MAX_CHARACTERS) {
      if (++misses < PATIENCE * entries.size) return built;
      entries.clear();
      characters = 0;
      misses = 0;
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
