import type { Subject } from "./built-in.js";
import { arrayOf, type Outline, recordOf, UNREADABLE } from "./group.js";
import { type Lineage, tagOf } from "./lineage.js";
import { attempt, enumerableKeys, functionName } from "./reflect.js";
import { escapeUnsafe } from "./spelling.js";

export type OutlineSettings = Pick<Subject, "sortKeys" | "framesOf">;

/** Outlines an object with at most `limit` of its items. It runs no getter, but a proxy can make it throw. */
export function outline(
  object: object,
  { name, builtIn }: Lineage,
  limit: number,
  { sortKeys, framesOf }: OutlineSettings,
): Outline {
  if (typeof object === "function") return escapeUnsafe(`[Function: ${functionName(object)}]`);
  if (Array.isArray(object)) return arrayOf(name, object, limit);
  if (builtIn) {
    const { prototype } = builtIn;
    const known = attempt(() => builtIn.outline({ object, name, prototype, limit, sortKeys, framesOf }));
    if (known !== undefined) return known;
    // A proxy keeps a collection's content out of reach, and `Map {}` would say that it has none.
    if (tagOf(prototype) && Object.keys(object).length === 0) return unreadable(name);
  }
  return recordOf(name, object, enumerableKeys(object, sortKeys), limit);
}

/** Stands for an object of which only the class can be shown. */
export function unreadable(name: string): string {
  return name ? `${name} ${UNREADABLE}` : UNREADABLE;
}
