import type { BuiltIn } from "./built-in.js";
import { LANGUAGE_TYPES } from "./language-types.js";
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

export function lineageOf(object: object): Lineage {
  const prototypes = chainOf(object).slice(1);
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

/** Whether it is that of a class which the printer knows, and to which Node gives an inspect hook. */
export function isHostType(prototype: object): boolean {
  if (classOf(prototype) === "Buffer") return classOf(chainOf(prototype)[1]) === "Uint8Array";
  return Object.hasOwn(WEB_TYPES, tagOf(prototype));
}

export function tagOf(prototype: object): string {
  return ownString(prototype, Symbol.toStringTag);
}

function builtInOf(prototype: object): BuiltIn | undefined {
  const tag = tagOf(prototype);
  if (Object.hasOwn(WEB_TYPES, tag)) return WEB_TYPES[tag];
  const name = classOf(prototype);
  // The language's own classes extend nothing but Object.
  const isBase = Object.hasOwn(LANGUAGE_TYPES, name) && chainOf(prototype).length === 2;
  return isBase ? LANGUAGE_TYPES[name] : undefined;
}
