import type { BuiltIn, Subject } from "./built-in.js";
import { outlineError } from "./errors.js";
import { collectionOf, type Group, listOf } from "./group.js";
import { readAs } from "./reflect.js";
import { escapeUnsafe, spellPrimitive } from "./spelling.js";

/** The classes of JavaScript itself, by name. */
export const LANGUAGE_TYPES: Readonly<Record<string, BuiltIn>> = {
  Error: outlineError,
  // toJSON is toISOString, except that it gives null for an invalid Date.
  Date: ({ object }) => new Date(Date.prototype.getTime.call(object)).toJSON() ?? "Invalid Date",
  RegExp({ object }) {
    // toString reads the source and each flag as a property, which the object could have replaced with a getter.
    const original: object = new Proxy(object, {
      get: (_, key) => readAs(RegExp.prototype, key === "flags" ? original : object, key),
    });
    return escapeUnsafe(RegExp.prototype.toString.call(original));
  },
  Map({ object, name, limit, sortKeys }) {
    const entries = Map.prototype.entries.call(object);
    const size = readAs(Map.prototype, object, "size");
    return collectionOf(name, "map", sortKeys ? inKeyOrder([...entries]) : entries, size, limit);
  },
  Set: ({ object, name, limit }) =>
    collectionOf(
      name,
      "record",
      Set.prototype.values.call(object),
      readAs(Set.prototype, object, "size"),
      limit,
    ),
  TypedArray({ object, name, limit }) {
    const size = readAs(Uint8Array.prototype, object, "length");
    return listOf(`${name}(${size})`, object, size, limit);
  },
  ArrayBuffer: (subject) => outlineBuffer(subject, ArrayBuffer.prototype),
  SharedArrayBuffer: (subject) => outlineBuffer(subject, SharedArrayBuffer.prototype),
  Number: (subject) => outlineBox(subject, Number.prototype.valueOf),
  String: (subject) => outlineBox(subject, String.prototype.valueOf),
  Boolean: (subject) => outlineBox(subject, Boolean.prototype.valueOf),
  BigInt: (subject) => outlineBox(subject, BigInt.prototype.valueOf),
  Symbol: (subject) => outlineBox(subject, Symbol.prototype.valueOf),
};

/** An object that stands for one primitive, which `method` gives: `Number(1)`. */
function outlineBox({ object, name }: Subject, method: () => unknown): string {
  return `${name}(${spellPrimitive(method.call(object))})`;
}

/** An object that its class's `toString` tells in full: `URL("https://example.com/")`. */
export function outlineText(subject: Subject): string {
  return outlineBox(subject, subject.prototype.toString);
}

function outlineBuffer({ object, name, limit }: Subject, prototype: object): Group {
  const size = readAs(prototype, object, "byteLength");
  return listOf(`${name}(${size})`, new Uint8Array(object as ArrayBuffer), size, limit);
}

/** Sorts entries whose keys are all strings or all numbers. Others have no order. */
function inKeyOrder(entries: [string, unknown][]): unknown[] {
  const areAll = (...types: string[]): boolean => entries.every(([key]) => types.includes(typeof key));
  if (!areAll("string") && !areAll("number", "bigint")) return entries;
  return entries.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
}
