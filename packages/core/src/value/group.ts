export type Keys = readonly (string | symbol)[];

/** One level of a container, whose items have not been read yet. */
export interface Group {
  /** What goes before the brackets, such as `Map(2)`. Empty for plain objects and arrays. */
  readonly name: string;
  /** A list is in square brackets and the others in braces. A map's values are `[key, value]` pairs. */
  readonly kind: "list" | "record" | "map";
  /** How many items there are. */
  readonly size: number;
  /** The first of them, up to a limit. */
  readonly values: readonly unknown[];
  /** An object's keys, all of them. */
  readonly keys: Keys | undefined;
}

/** What there is to show of an object: its whole text, or a group of further values. */
export type Outline = string | Group;

/** Text that stands in a group where there is no value to show. */
export class Note {
  constructor(readonly text: string) {}
}

export const CIRCULAR = "[Circular]";
export const UNREADABLE = "[Unreadable]";

const INDEX = /^(?:0|[1-9]\d*)$/;

export function listOf(name: string, array: object, size: number, limit: number): Group {
  const values: unknown[] = new Array(Math.min(size, limit));
  for (let index = 0; index < values.length; index++) {
    // A hole is written as nothing, and at the end it takes one more comma to count.
    values[index] = propertyOf(array, index, index === size - 1 ? "," : "");
  }
  return { name, kind: "list", size, values, keys: undefined };
}

/** In an array too long to write out, each run of holes is one item, so that they do not crowd out the values. */
export function arrayOf(name: string, array: unknown[], limit: number): Group {
  const length = Number(array.length);
  const list = listOf(name, array, length, limit);
  if (length <= limit || list.values.every((_, index) => index in array)) return list;

  const keys = Object.keys(array);
  const values: unknown[] = [];
  let next = 0;
  for (let place = 0; next < length && values.length < limit; ) {
    // An array lists its indices first, and in order.
    const key = keys[place] ?? "";
    const index = INDEX.test(key) ? Math.min(Number(key), length) : length;
    if (index > next) {
      values.push(new Note(`… ${index - next} empty`));
      next = index;
    } else {
      values.push(propertyOf(array, next++));
      place++;
    }
  }
  return { ...list, size: values.length + length - next, values };
}

export function recordOf(name: string, object: object, keys: Keys, limit: number): Group {
  const values: unknown[] = new Array(Math.min(keys.length, limit));
  for (let index = 0; index < values.length; index++) {
    values[index] = propertyOf(object, keys[index] as string | symbol);
  }
  return { name, kind: "record", size: keys.length, values, keys };
}

/** A record of fields that were gathered one by one. */
export function recordFrom(
  name: string,
  fields: ReadonlyMap<string | symbol, unknown>,
  limit: number,
): Group {
  const values = [...fields.values()].slice(0, limit);
  return { name, kind: "record", size: fields.size, values, keys: [...fields.keys()] };
}

/** A collection that shows its size after its name, as in `Set(2) { 1, 2 }`. */
export function collectionOf(
  name: string,
  kind: Group["kind"],
  items: Iterable<unknown>,
  size: number,
  limit: number,
): Group {
  const values: unknown[] = [];
  for (const item of items) {
    if (values.length === limit) break;
    values.push(item);
  }
  return { name: `${name}(${size})`, kind, size, values, keys: undefined };
}

type GetterLookup = { __lookupGetter__(this: object, key: PropertyKey): unknown };

/** A property's value, or a note in place of an accessor or of one that is `absent`. */
export function propertyOf(object: object, key: PropertyKey, absent = "undefined"): unknown {
  // Asking for the getter alone spares making a descriptor for each value.
  if ((Object.prototype as GetterLookup).__lookupGetter__.call(object, key)) return new Note("[Getter]");
  const value = (object as Record<PropertyKey, unknown>)[key];
  if (value !== undefined) return value;
  const found = Object.getOwnPropertyDescriptor(object, key);
  return found && "value" in found ? found.value : new Note(found ? "[Setter]" : absent);
}
