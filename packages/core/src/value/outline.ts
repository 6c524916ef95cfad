import { type Group, type Keys, listOf, Note, recordOf } from "./group.js";
import { attempt, classesOf, enumerableKeys, functionName, inheritedString } from "./reflect.js";
import { escapeUnsafe } from "./spelling.js";

declare const URL: { prototype: object };

/** What there is to show of an object: its whole text, or a group of further values. */
export type Outline = string | Group;

export const CIRCULAR = "[Circular]";
export const UNREADABLE = "[Unreadable]";

/** Outlines an object with at most `limit` of its items. It runs no getter, but a proxy can make it throw. */
export function outline(
  object: object,
  limit: number,
  keysOf: (object: object) => Keys = enumerableKeys,
  classes = classesOf(object),
): Outline {
  if (typeof object === "function") return escapeUnsafe(`[Function: ${functionName(object)}]`);
  if (object instanceof Note) return object.text;
  const name = escapeUnsafe(classes[0] ?? "").replace(/^(Object|Array)$/, "");
  if (Array.isArray(object)) return listOf(name, object, Number(object.length), limit);
  // The attempt fails for a class that only shares a built-in's name.
  return (
    attempt(() => builtIn(object, name, classes.at(-2), limit)) ??
    recordOf(name, object, keysOf(object), limit)
  );
}

/** Reads a property through a built-in class's accessor, which a subclass cannot replace. */
export function readAs(type: { prototype: object }, object: object, key: string) {
  return Reflect.get(type.prototype, key, object);
}

function builtIn(object: object, name: string, base: string | undefined, limit: number): Outline | undefined {
  // toJSON is toISOString, except that it gives null for an invalid Date.
  if (base === "Date") return new Date(Date.prototype.getTime.call(object)).toJSON() ?? "Invalid Date";
  if (base === "RegExp") {
    // toString reads the source and each flag as a property, which the object could have replaced with a getter.
    const original: object = new Proxy(object, {
      get: (_, key: string) => readAs(RegExp, key === "flags" ? original : object, key),
    });
    return escapeUnsafe(RegExp.prototype.toString.call(original));
  }
  if (base === "URL") return `${name}(${JSON.stringify(readAs(URL, object, "href"))})`;
  if (base === "Error") {
    const title = inheritedString(object, "name").replace(/^Error$/, "") || name;
    const message = inheritedString(object, "message");
    return escapeUnsafe(`[${title}${message && `: ${message}`}]`);
  }
  if (base === "TypedArray") {
    const size = readAs(Uint8Array, object, "length");
    return listOf(`${name}(${size})`, object, size, limit);
  }
  if (base !== "Map" && base !== "Set") return undefined;

  const type = globalThis[base];
  const size = readAs(type, object, "size");
  const values: unknown[] = [];
  for (const item of type.prototype[Symbol.iterator].call(object)) {
    if (values.length === limit) break;
    values.push(item);
  }
  return { name: `${name}(${size})`, kind: base === "Map" ? "map" : "record", size, values };
}
