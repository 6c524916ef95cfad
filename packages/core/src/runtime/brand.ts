/** Marks an object, from its constructor, so that every copy of its package knows its class. */
export function brand(instance: object, className: string): void {
  Object.defineProperty(instance, brandOf(className), { value: true });
}

/**
 * `instanceof` for a class whose constructor calls `brand`. The class gives this as its `Symbol.hasInstance`, with
 * `this` for `Class`. A subclass only inherits that method, and is tested in the ordinary way.
 */
export function isInstance(value: unknown, Class: object, className: string): boolean {
  if (Function.prototype[Symbol.hasInstance].call(Class, value)) return true;
  return Object.hasOwn(Class, Symbol.hasInstance) && brandOf(className) in Object(value);
}

function brandOf(className: string): symbol {
  return Symbol.for(`@fmt/class/${className}`);
}
