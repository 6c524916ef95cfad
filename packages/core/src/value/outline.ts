import { type Group, groupOf, type Keys, listOf, Note, recordOf } from "./group.js";
import { classesOf, inherited, nameOf } from "./reflect.js";
import { escapeUnsafe, spellString } from "./spelling.js";

declare const URL: { prototype: object };

/** What there is to show of an object: its whole text, or a group of further values. */
export type Outline = string | Group;

/** Lists the keys of an object that are to be shown. */
export type KeyLister = (object: object) => Keys;

export const ANONYMOUS = "<anonymous>";
export const CIRCULAR = "[Circular]";

/** Lists enumerable own keys. Long lists are kept, or a shared object would cost far more than it prints. */
export function keyLister(sorted?: boolean): KeyLister {
  const long = new Map<object, Keys>();
  return (object) => {
    const known = long.get(object);
    if (known) return known;
    const keys: (string | symbol)[] = Object.keys(object);
    if (sorted) keys.sort();
    const symbols = Object.getOwnPropertySymbols(object);
    if (symbols.length > 0)
      for (const symbol of symbols) {
        if (Object.getOwnPropertyDescriptor(object, symbol)?.enumerable) keys.push(symbol);
      }
    if (keys.length > 100) long.set(object, keys);
    return keys;
  };
}

/** Outlines an object with at most `limit` of its items. It runs no getter and never throws. */
export function outline(object: object, limit: number, keysOf: KeyLister, builtIn = commonBuiltIn): Outline {
  try {
    if (typeof object === "function") return `[Function: ${escapeUnsafe(nameOf(object)) || ANONYMOUS}]`;
    const prototype = Object.getPrototypeOf(object);
    if (prototype === Note.prototype) return (object as Note).text;
    const classes = prototype === Object.prototype || prototype === Array.prototype ? [] : classesOf(object);
    const name = classes[0] && classes[0] !== "Object" ? escapeUnsafe(classes[0]) : "";
    if (Array.isArray(object)) return listOf(name === "Array" ? "" : name, object, object.length, limit);
    try {
      const shape = name && builtIn(object, name, classes, limit, keysOf);
      if (shape) return shape;
    } catch {
      // Its class only shares a built-in's name.
    }
    return recordOf(name, object, keysOf(object), limit);
  } catch {
    return "[Unreadable]";
  }
}

/** Outlines an instance of a built-in class, through accessors that a subclass cannot replace. */
export function commonBuiltIn(
  object: object,
  name: string,
  classes: readonly string[],
  limit: number,
  keysOf: KeyLister,
): Outline | undefined {
  const read = (builtIn: { prototype: object }, key: string) => Reflect.get(builtIn.prototype, key, object);
  const base = classes.at(-2);
  if (base === "Date") return new Date(Date.prototype.getTime.call(object)).toJSON() ?? "Invalid Date";
  if (base === "RegExp") return escapeUnsafe(`/${read(RegExp, "source")}/${read(RegExp, "flags")}`);
  if (base === "URL") return `${name}(${spellString(read(URL, "href"))})`;
  if (base === "Error") return errorOutline(object, name, limit, keysOf);
  if (base === "TypedArray") {
    const length = read(Uint8Array, "length");
    return listOf(`${name}(${length})`, object, length, limit);
  }
  if (base !== "Map" && base !== "Set") return undefined;

  const collection = base === "Map" ? Map : Set;
  const size = read(collection, "size");
  const values: unknown[] = [];
  let count = 0;
  for (const [key, value] of collection.prototype.entries.call(object)) {
    if (count++ === limit) break;
    values.push(key);
    if (base === "Map") values.push(value);
  }
  return groupOf(`${name}(${size})`, base === "Map" ? "map" : "record", values, size - limit);
}

/** `[TypeError: message]`, then the error's fields if it has any. */
function errorOutline(error: object, className: string, limit: number, keysOf: KeyLister): Outline {
  const [name, message] = ["name", "message"].map((key) => {
    const text = inherited(error, key);
    return typeof text === "string" ? escapeUnsafe(text) : "";
  });
  const head = `[${name && name !== "Error" ? name : className}${message && `: ${message}`}]`;
  const fields = new Set([
    ...keysOf(error),
    ...["cause", "errors"].filter((key) => Object.hasOwn(error, key)),
  ]);
  if (name) fields.delete("name");
  if (message) fields.delete("message");
  return fields.size > 0 ? recordOf(head, error, [...fields], limit) : head;
}
