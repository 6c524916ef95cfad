// Quicker ways to the results of core's `listOf`, `recordOf` and `spellPrimitive`, for the most common values.
import { type Group, type Keys, propertyOf } from "@fmt/core/internal";

type GetterLookup = { __lookupGetter__(this: object, key: PropertyKey): unknown };

/** A property's value, or `undefined` if it has a getter. This spares making a descriptor. */
function dataAt(object: object, key: PropertyKey): unknown {
  const getter = (Object.prototype as GetterLookup).__lookupGetter__.call(object, key);
  return getter ? undefined : (object as Record<PropertyKey, unknown>)[key];
}

export function plainList(array: unknown[], size: number, limit: number): Group {
  const values: unknown[] = new Array(Math.min(size, limit));
  for (let index = 0; index < values.length; index++) {
    values[index] = dataAt(array, index) ?? propertyOf(array, index, index === size - 1 ? "," : "");
  }
  return { name: "", kind: "list", size, values };
}

export function plainRecord(object: object, keys: Keys, limit: number): Group {
  const values: unknown[] = new Array(Math.min(keys.length, limit));
  for (let index = 0; index < values.length; index++) {
    const key = keys[index] as string | symbol;
    values[index] = dataAt(object, key) ?? propertyOf(object, key);
  }
  return { name: "", kind: "record", size: keys.length, values, keys };
}

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SOFT_HYPHEN = 0xad;

/** Whether text is Latin and needs no escape, so that each of its `length` characters takes one column. */
export function isPlainText(text: string, length: number): boolean {
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    const isPlain =
      code < 0x7f
        ? code >= 0x20 && code !== QUOTE && code !== BACKSLASH
        : code >= 0xa0 && code < 0x300 && code !== SOFT_HYPHEN;
    if (!isPlain) return false;
  }
  return true;
}
