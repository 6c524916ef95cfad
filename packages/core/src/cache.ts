/** A generation ends after this many keys, or this many characters of keys, whichever comes first. */
export const GENERATION_KEYS = 1000;
export const GENERATION_CHARACTERS = 250_000;

/**
 * Remembers what `build` makes of a template or pattern. It keeps two generations: a key that is used
 * moves to the young one, and the old one is dropped whole. So a hit is one lookup with no bookkeeping,
 * and keys in steady use outlive any number of keys that come once.
 */
export function cached<Built extends object>(build: (key: string) => Built): (key: string) => Built {
  let young = new Map<string, Built>();
  let old = new Map<string, Built>();
  let characters = 0;

  function admit(key: string): Built {
    const built = old.get(key) ?? build(key);
    if (key.length > GENERATION_CHARACTERS) return built;
    if (young.size === GENERATION_KEYS || characters + key.length > GENERATION_CHARACTERS) {
      old = young;
      young = new Map();
      characters = 0;
    }
    young.set(key, built);
    characters += key.length;
    return built;
  }

  return (key) => young.get(key) ?? admit(key);
}
