// Questions about an object that run none of its getters. A proxy can still make any of them throw.

/** A proxy can make up a prototype chain that never ends. */
const MAX_CHAIN = 100;

/** An object and its prototypes, nearest first. */
export function chainOf(object: object): object[] {
  const chain: object[] = [];
  for (let link = object; link && chain.length < MAX_CHAIN; link = Object.getPrototypeOf(link)) {
    chain.push(link);
  }
  return chain;
}

/** The value of an own data property. */
export function peek(object: unknown, key: PropertyKey): unknown {
  return object ? Object.getOwnPropertyDescriptor(object, key)?.value : undefined;
}

/** The object itself or the nearest of its prototypes that has `key`. */
export function ownerOf(object: object, key: PropertyKey): object | undefined {
  return chainOf(object).find((link) => Object.hasOwn(link, key));
}

/** A function's name, or "" if it has none. */
export function nameOf(callable: unknown): string {
  const name = peek(callable, "name");
  return typeof name === "string" ? name : "";
}

/** The name of the class that has this prototype. Unlike `instanceof`, names hold across realms. */
function classOf(prototype: unknown): string {
  return nameOf(peek(prototype, "constructor"));
}

/** The names of an object's classes, nearest first: `["TypeError", "Error", "Object"]`. */
export function classesOf(object: object): string[] {
  return chainOf(object).slice(1).map(classOf).filter(Boolean);
}

/** A method that an object has itself or from its class, but not from `Object` or the array classes. */
export function ownMethod(object: object, key: string): ((...args: unknown[]) => unknown) | undefined {
  const owner = ownerOf(object, key);
  const method = peek(owner, key);
  if (typeof method !== "function" || /^(Object|Array|TypedArray)$/.test(classOf(owner))) return undefined;
  return method as () => unknown;
}
