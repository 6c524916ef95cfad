import { lastWhere } from "../../base/search.js";

/** The part `text.slice(start, end)` of a text. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** How many items pass a test which the first ones pass and the others fail. */
export function countOf<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  return lastWhere(0, items.length, (count) => passes(items[count - 1] as Item));
}

/** The last item that passes such a test. */
export function lastOf<Item>(items: readonly Item[], passes: (item: Item) => boolean): Item | undefined {
  const count = countOf(items, passes);
  return count > 0 ? items[count - 1] : undefined;
}
