// Questions about an object that run none of its getters. What a proxy refuses to tell is absent.

/** A proxy can make up a prototype chain that never ends. */
const MAX_CHAIN = 100;

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** What `read` returns, or `undefined` if it throws. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** An object and its prototypes, nearest first. */
export function chainOf(object: object | null): object[] {
  const chain: object[] = [];
  try {
    for (let link = object; link && chain.length < MAX_CHAIN; link = Object.getPrototypeOf(link))
      chain.push(link);
  } catch {
    // The chain ends at the proxy that will not tell.
  }
  return chain;
}

export function descriptorOf(object: unknown, key: PropertyKey): PropertyDescriptor | undefined {
  return attempt(() => (object ? Object.getOwnPropertyDescriptor(object, key) : undefined));
}

/** The object itself or the nearest of its prototypes that has `key`. */
export function ownerOf(object: object, key: PropertyKey): object | undefined {
  return chainOf(object).find((link) => descriptorOf(link, key));
}

/** The string in an own data property, or "" if there is none. */
export function ownString(object: unknown, key: PropertyKey): string {
  const text = descriptorOf(object, key)?.value;
  return typeof text === "string" ? text : "";
}

/** The string in a data property, own or not, or "" if there is none. */
export function inheritedString(object: object, key: string): string {
  return ownString(ownerOf(object, key), key);
}

export function functionName(callable: object): string {
  return ownString(callable, "name") || "<anonymous>";
}

/** The name of the class that has this prototype. Unlike `instanceof`, names hold across realms. */
export function classOf(prototype: unknown): string {
  return ownString(descriptorOf(prototype, "constructor")?.value, "name");
}

/** The names of an object's classes, nearest first: `["TypeError", "Error", "Object"]`. */
export function classesOf(object: object): string[] {
  return chainOf(object).slice(1).map(classOf).filter(Boolean);
}

/** A method that an object has itself or from its class, but not from `Object` or the array classes. */
export function ownMethod(object: object, key: string): ((...args: unknown[]) => unknown) | undefined {
  const owner = ownerOf(object, key);
  const method = descriptorOf(owner, key)?.value;
  return typeof method === "function" && !/^(Object|Array|TypedArray)$/.test(classOf(owner))
    ? method
    : undefined;
}

/** The keys that spreading an object would copy, symbols last. */
export function enumerableKeys(object: object, sorted = false): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(object);
  if (sorted) keys.sort();
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length === 0
    ? keys
    : [...keys, ...symbols.filter((key) => descriptorOf(object, key)?.enumerable)];
}

/** Reads a property through a built-in class's accessor, which a subclass cannot replace. */
export function readAs(prototype: object, object: object, key: PropertyKey) {
  return Reflect.get(prototype, key, object);
}
