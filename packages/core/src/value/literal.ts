import { closing, opening, separator } from "./group.js";
import { CIRCULAR, keyLister, outline } from "./outline.js";
import { isObject } from "./reflect.js";
import { spellLabel, spellPrimitive } from "./spelling.js";

/** How much of a value is shown: levels of nesting, items of one container, and characters in all. */
export const DEFAULT_DEPTH = 32;
export const DEFAULT_ITEMS = 1000;
export const DEFAULT_LENGTH = 1_000_000;

/**
 * A value on one line, as JavaScript would write it: `{ a: [1], b: "x" }`. It runs no getter, lets no control
 * character through, marks cycles and what the limits leave out, and never throws.
 */
export function literal(value: unknown): string {
  const keysOf = keyLister();
  const ancestors: object[] = [];
  let room = DEFAULT_LENGTH;

  function spend(text: string): string {
    room -= text.length;
    return text;
  }

  function spell(value: unknown): string {
    if (!isObject(value)) return spend(spellPrimitive(value, Math.max(room, 0)));
    if (ancestors.includes(value)) return spend(CIRCULAR);
    const shape = outline(value, ancestors.length < DEFAULT_DEPTH ? DEFAULT_ITEMS : 0, keysOf);
    if (typeof shape === "string") return spend(shape);

    let text = spend(opening(shape));
    ancestors.push(value);
    for (const [index, item] of shape.values.entries()) {
      const key = shape.keys[index];
      text += spend(separator(shape, index));
      if (room <= 0) {
        text += "…";
        break;
      }
      text += (key === undefined ? "" : spend(spellLabel(key))) + spell(item);
    }
    ancestors.pop();
    return text + spend(closing(shape));
  }

  return spell(value);
}
