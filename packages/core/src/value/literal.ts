import { ARROW, bracketsOf } from "./group.js";
import { CIRCULAR, outline, UNREADABLE } from "./outline.js";
import { attempt, isObject } from "./reflect.js";
import { more, spellLabel, spellPrimitive } from "./spelling.js";

/** How much of a value is shown: levels of nesting, items of one container, and characters in all. */
export const DEFAULT_DEPTH = 32;
export const DEFAULT_ITEMS = 1000;
export const DEFAULT_LENGTH = 1_000_000;

/**
 * A value on one line, as JavaScript would write it: `{ a: [1], b: "x" }`. It runs no getter, lets no control
 * character through, marks cycles and what the limits leave out, and never throws.
 */
export function literal(value: unknown): string {
  let room = DEFAULT_LENGTH;

  function spend(text: string): string {
    room -= text.length + 1;
    return text;
  }

  function spell(value: unknown, ancestors: readonly unknown[]): string {
    if (!isObject(value)) return spend(spellPrimitive(value));
    const limit = ancestors.length < DEFAULT_DEPTH ? DEFAULT_ITEMS : 0;
    const shape = ancestors.includes(value) ? CIRCULAR : (attempt(() => outline(value, limit)) ?? UNREADABLE);
    if (typeof shape === "string") return spend(shape);

    const { kind, size, values, keys } = shape;
    const spellItem = (item: unknown) => spell(item, [...ancestors, value]);
    const items: string[] = [];
    for (const item of values) {
      if (room < 0) break;
      const label = keys ? spend(spellLabel(keys[items.length] as string)) : "";
      items.push(kind === "map" ? (item as unknown[]).map(spellItem).join(ARROW) : label + spellItem(item));
    }
    if (size > items.length) items.push(spend(more(size - items.length)));
    // Listing keys is work even when few are shown, and a shared object is listed each time it is met.
    room -= keys?.length ?? 0;
    return bracketsOf(shape).map(spend).join(items.join(", "));
  }

  return spell(value, []);
}
