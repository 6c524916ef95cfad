import type { BuiltIn } from "./built-in.js";
import { LANGUAGE_TYPES, outlineText } from "./language-types.js";
import { chainOf, classOf, ownString } from "./reflect.js";
import { escapeUnsafe } from "./spelling.js";
import { WEB_TYPES } from "./web-types.js";

/** What an object's prototypes say of it. */
export interface Lineage {
  /** The name of its class. Empty for plain objects and arrays. */
  readonly name: string;
  /** The nearest built-in class that has a form of its own. */
  readonly builtIn: { readonly prototype: object; readonly outline: BuiltIn } | undefined;
}

const PLAIN: Lineage = { name: "", builtIn: undefined };

/** The lineage of the objects whose nearest prototype is `start`. */
export function lineageOf(start: object | null): Lineage {
  if (start === Object.prototype || start === Array.prototype) return PLAIN;
  const prototypes = chainOf(start);
  const nearest = prototypes.map(classOf).find(Boolean) ?? "";
  // An iterator or a generator has no class of its own, so its prototype's tag names it.
  const tag = /^(Object|Iterator)$/.test(nearest) && prototypes.map(tagOf).find(Boolean);
  const name = escapeUnsafe(tag || nearest).replace(/^(Object|Array)$/, "");
  for (const prototype of prototypes) {
    const outline = builtInOf(prototype);
    if (outline) return { name, builtIn: { prototype, outline } };
  }
  return { name, builtIn: undefined };
}

/** Whether a prototype is that of a class which the printer knows, and not of a program's subclass. */
export function isBuiltIn(prototype: object): boolean {
  return builtInOf(prototype) !== undefined || isHostType(prototype);
}

/** Whether it is that of a class which the printer knows, and to which the runtime may give an inspect hook. */
export function isHostType(prototype: object): boolean {
  const name = classOf(prototype);
  // Only identity tells it from a program's class of the same name, whose hook may hide something.
  return (
    (name === "Buffer" || Object.hasOwn(WEB_TYPES, name)) &&
    Reflect.get(globalThis, name)?.prototype === prototype
  );
}

export function tagOf(prototype: object): string {
  return ownString(prototype, Symbol.toStringTag);
}

function builtInOf(prototype: object): BuiltIn | undefined {
  const tag = tagOf(prototype);
  if (Object.hasOwn(WEB_TYPES, tag)) return WEB_TYPES[tag];
  if (/^Temporal\.|^Intl\.Locale$/.test(tag)) return outlineText;
  const name = classOf(prototype);
  // The language's own classes extend nothing but Object.
  const isBase = Object.hasOwn(LANGUAGE_TYPES, name) && chainOf(prototype).length === 2;
  return isBase ? LANGUAGE_TYPES[name] : undefined;
}
