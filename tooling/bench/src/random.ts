let state = 1;

/** A number in [0, 1) from a fixed sequence (Lehmer's), so that every run sees the same inputs. */
export function random(): number {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}

/** A whole number in [0, limit). */
export function below(limit: number): number {
  return Math.floor(random() * limit);
}

export function pick<Item>(items: readonly Item[]): Item {
  return items[below(items.length)] as Item;
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
