import { more } from "./spelling.js";

export type Keys = readonly (string | symbol)[];

/** One level of a container. */
export interface Group {
  /** What goes before the brackets, such as `Map(2)`. Empty for plain objects and arrays. */
  readonly name: string;
  /** A list is in square brackets and the others in braces. A map's values are keys and values in turn. */
  readonly kind: "list" | "record" | "map";
  readonly values: unknown[];
  /** The key of each value that has one. */
  readonly keys: Keys;
}

/** Text that stands in a group where there is no value to show. */
export class Note {
  constructor(readonly text: string) {}
}

export const ARROW = " => ";

/** A group that ends with a count of the items left out, if any were. */
export function groupOf(
  name: string,
  kind: Group["kind"],
  values: unknown[],
  omitted: number,
  keys: Keys = [],
): Group {
  if (omitted > 0) values.push(new Note(more(omitted)));
  return { name, kind, values, keys };
}

/** Asking this about an element is several times quicker than asking for its descriptor. */
type GetterLookup = { __lookupGetter__(this: object, key: number): unknown };

export function listOf(name: string, array: object, length: number, limit: number): Group {
  const lookupGetter = (Object.prototype as GetterLookup).__lookupGetter__;
  const values: unknown[] = new Array(Math.min(length, limit));
  for (let index = 0; index < values.length; index++) {
    const value = lookupGetter.call(array, index) ? undefined : (array as unknown[])[index];
    // A hole is written as nothing, and at the end it takes one more comma to count.
    values[index] = value ?? propertyOf(array, index, index === length - 1 ? "," : "");
  }
  return groupOf(name, "list", values, length - limit);
}

export function recordOf(name: string, object: object, keys: Keys, limit: number): Group {
  const shown = keys.length > limit ? keys.slice(0, limit) : keys;
  const values: unknown[] = new Array(shown.length);
  for (let index = 0; index < values.length; index++)
    values[index] = propertyOf(object, shown[index] as string);
  return groupOf(name, "record", values, keys.length - limit, shown);
}

/** An own property's value, or a note in place of an accessor or of one that is `absent`. */
export function propertyOf(object: object, key: PropertyKey, absent = "undefined"): unknown {
  const found = Object.getOwnPropertyDescriptor(object, key);
  if (!found) return new Note(absent);
  return "value" in found ? found.value : new Note(found.get ? "[Getter]" : "[Setter]");
}

/** What comes before a group's first value on one line. */
export function opening({ name, kind, values }: Group): string {
  const bracket = kind === "list" ? "[" : values.length > 0 ? "{ " : "{";
  return name ? `${name} ${bracket}` : bracket;
}

/** What comes between the value at `index` and the one before it. */
export function separator({ kind }: Group, index: number): string {
  return index === 0 ? "" : kind === "map" && index % 2 === 1 ? ARROW : ", ";
}

export function closing({ kind, values }: Group): string {
  return kind === "list" ? "]" : values.length > 0 ? " }" : "}";
}
