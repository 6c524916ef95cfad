import { classesOf, nameOf, ownerOf, peek } from "./reflect.js";
import { escapeUnsafe, more, spellKey, spellString } from "./spelling.js";

declare const URL: { prototype: object };

/** A value in a group, and the text before it: `key: `, `ARROW` or nothing. */
export type Entry = readonly [label: string, value: unknown];

/** One level of a container. */
export interface Group {
  /** What goes before the brackets, such as `Map(2)`. Empty for plain objects and arrays. */
  readonly name: string;
  readonly brackets: "[]" | "{}";
  readonly entries: readonly Entry[];
}

/** Lists the keys of an object that are to be shown. */
export type KeyLister = (object: object) => readonly (string | symbol)[];

/** The label of a `Map`'s value, which follows its key with no comma between. */
export const ARROW = " => ";
export const CIRCULAR = "[Circular]";

/** Text that stands in an entry where there is no value to show. */
export class Note {
  constructor(readonly text: string) {}
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** Lists enumerable own keys. Long lists are kept, or a shared object would cost far more than it prints. */
export function keyLister(arrange?: (keys: string[]) => void): KeyLister {
  const long = new Map<object, (string | symbol)[]>();
  return (object) => {
    let keys = long.get(object);
    if (keys) return keys;
    keys = Object.keys(object);
    arrange?.(keys as string[]);
    for (const symbol of Object.getOwnPropertySymbols(object)) {
      if (Object.getOwnPropertyDescriptor(object, symbol)?.enumerable) keys.push(symbol);
    }
    if (keys.length > 100) long.set(object, keys);
    return keys;
  };
}

/** An object's whole text, or else its name and first `limit` items. Runs no getter and never throws. */
export function outline(object: object, limit: number, keysOf: KeyLister): string | Group {
  try {
    if (typeof object === "function") return `[Function: ${escapeUnsafe(nameOf(object)) || "<anonymous>"}]`;
    const prototype = Object.getPrototypeOf(object);
    if (prototype === Note.prototype) return (object as Note).text;
    const classes = prototype === Object.prototype || prototype === Array.prototype ? [] : classesOf(object);
    const name = classes[0] && classes[0] !== "Object" ? escapeUnsafe(classes[0]) : "";
    if (Array.isArray(object)) return list(name === "Array" ? "" : name, object, object.length, limit);
    if (classes.includes("Error")) return error(name, object, keysOf(object), limit);
    return (
      (name && builtIn(name, classes.at(-2), object, limit)) || record(name, object, keysOf(object), limit)
    );
  } catch {
    return "[Unreadable]";
  }
}

/** Reads through the built-in's own accessors, which a subclass cannot replace and a namesake cannot pass. */
function builtIn(name: string, base: unknown, object: object, limit: number): string | Group | undefined {
  const read = (prototype: object, key: string) => Reflect.get(prototype, key, object);
  try {
    if (base === "Date") return Date.prototype.toJSON.call(new Date(object as Date)) ?? "Invalid Date";
    if (base === "RegExp")
      return escapeUnsafe(`/${read(RegExp.prototype, "source")}/${read(RegExp.prototype, "flags")}`);
    if (base === "URL") return `${name}(${spellString(read(URL.prototype, "href"))})`;
    if (base === "TypedArray") {
      const length = read(Uint8Array.prototype, "length");
      return list(`${name}(${length})`, object, length, limit);
    }
    if (base === "Map" || base === "Set") {
      const { prototype } = base === "Map" ? Map : Set;
      const size = read(prototype, "size");
      const entries: Entry[] = [];
      let count = 0;
      for (const [key, value] of prototype.entries.call(object)) {
        if (count++ === limit) break;
        entries.push(["", key]);
        if (base === "Map") entries.push([ARROW, value]);
      }
      return group(`${name}(${size})`, "{}", entries, size - limit);
    }
  } catch {
    // Only the name was a built-in's.
  }
  return undefined;
}

function error(name: string, object: object, keys: ReturnType<KeyLister>, limit: number): string | Group {
  const [title, message] = ["name", "message"].map((key) => {
    const text = peek(ownerOf(object, key), key);
    return typeof text === "string" && escapeUnsafe(text);
  });
  const head = `[${title && title !== "Error" ? title : name}${message ? `: ${message}` : ""}]`;
  const hidden = ["cause", "errors"].filter((key) => Object.hasOwn(object, key) && !keys.includes(key));
  const fields = [...keys, ...hidden].filter(
    (key) => !(key === "name" && title) && !(key === "message" && message),
  );
  return fields.length > 0 ? record(head, object, fields, limit) : head;
}

function list(name: string, array: object, length: number, limit: number): Group {
  const entries: Entry[] = [];
  for (let index = 0; index < length && index < limit; index++) {
    // A hole is written as nothing, and at the end it takes one more comma to count.
    entries.push(["", property(array, index, index === length - 1 ? "," : "")]);
  }
  return group(name, "[]", entries, length - limit);
}

function record(name: string, object: object, keys: ReturnType<KeyLister>, limit: number): Group {
  const entries = keys
    .slice(0, limit)
    .map((key): Entry => [`${spellKey(key)}: `, property(object, key, "undefined")]);
  return group(name, "{}", entries, keys.length - limit);
}

function property(object: object, key: PropertyKey, absent: string): unknown {
  const found = Object.getOwnPropertyDescriptor(object, key);
  if (!found) return new Note(absent);
  return found.get ? new Note("[Getter]") : found.set ? new Note("[Setter]") : found.value;
}

function group(name: string, brackets: Group["brackets"], entries: Entry[], omitted: number): Group {
  if (omitted > 0) entries.push(["", new Note(more(omitted))]);
  return { name, brackets, entries };
}

/** A group on one line, given the text of its entries. */
export function enclose({ name, brackets }: Group, body: string): string {
  const text = brackets === "[]" ? `[${body}]` : body ? `{ ${body} }` : "{}";
  return name ? `${name} ${text}` : text;
}
