import { ARROW, CIRCULAR, enclose, isObject, keyLister, outline } from "./outline.js";
import { spellPrimitive } from "./spelling.js";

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

    spend(enclose(shape, ""));
    ancestors.push(value);
    let body = "";
    let comma = "";
    for (const [label, item] of shape.entries) {
      body += spend(label === ARROW ? label : comma + label);
      if (room <= 0) {
        body += "…";
        break;
      }
      body += spell(item);
      comma = ", ";
    }
    ancestors.pop();
    return enclose(shape, body);
  }

  return spell(value);
}
