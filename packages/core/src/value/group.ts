export type Keys = readonly (string | symbol)[];

/** One level of a container. */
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
  readonly keys?: Keys;
}

/** Text that stands in a group where there is no value to show. */
export class Note {
  constructor(readonly text: string) {}
}

export const ARROW = " => ";

export function listOf(name: string, array: object, size: number, limit: number): Group {
  // A hole is written as nothing, and at the end it takes one more comma to count.
  const values = Array.from({ length: Math.min(size, limit) }, (_, index) =>
    propertyOf(array, index, index === size - 1 ? "," : ""),
  );
  return { name, kind: "list", size, values };
}

export function recordOf(name: string, object: object, keys: Keys, limit: number): Group {
  const values = keys.slice(0, limit).map((key) => propertyOf(object, key));
  return { name, kind: "record", size: keys.length, values, keys };
}

/** An own property's value, or a note in place of an accessor or of one that is `absent`. */
export function propertyOf(object: object, key: PropertyKey, absent = "undefined"): unknown {
  const found = Object.getOwnPropertyDescriptor(object, key);
  if (found && "value" in found) return found.value;
  return new Note(found ? (found.get ? "[Getter]" : "[Setter]") : absent);
}

/** What comes before and after a group's items on one line. */
export function bracketsOf({ name, kind, size }: Group): [open: string, close: string] {
  const [open, close] = kind === "list" ? "[]" : size ? ["{ ", " }"] : "{}";
  return [(name && `${name} `) + open, close as string];
}
