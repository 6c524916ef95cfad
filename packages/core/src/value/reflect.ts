// Questions about an object that run none of its getters. What a proxy refuses to tell is absent.

/** A proxy can make up a prototype chain that never ends. */
const MAX_CHAIN = 100;

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** An object and its prototypes, nearest first. */
export function chainOf(object: object): object[] {
  const chain: object[] = [];
  try {
    for (let link = object; link && chain.length < MAX_CHAIN; link = Object.getPrototypeOf(link)) {
      chain.push(link);
    }
  } catch {
    // The chain ends at the proxy.
  }
  return chain;
}

function descriptorOf(object: unknown, key: string): PropertyDescriptor | undefined {
  try {
    return object ? Object.getOwnPropertyDescriptor(object, key) : undefined;
  } catch {
    return undefined;
  }
}

/** The value of an own data property. */
function peek(object: unknown, key: string): unknown {
  return descriptorOf(object, key)?.value;
}

/** The object itself or the nearest of its prototypes that has `key`. */
function ownerOf(object: object, key: string): object | undefined {
  return chainOf(object).find((link) => descriptorOf(link, key));
}

/** The value of a data property, own or not. */
export function inherited(object: object, key: string): unknown {
  return peek(ownerOf(object, key), key);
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
