/**
 * The one value of this name in the process, made on first use. Two copies of a package get the same one, be they two
 * versions or its two module formats. So the value's shape is a promise between versions: a new shape takes a new name.
 *
 * ```js
 * processWide("example", () => []) === processWide("example", () => []); // → true
 * ```
 */
export function processWide<Value extends object>(name: string, create: () => Value): Value {
  const key = Symbol.for(`@fmt/${name}`);
  const host = globalThis as Record<symbol, Value | undefined>;
  // Not enumerable, so that a test runner's search for leaked globals passes over it.
  if (!host[key]) Object.defineProperty(host, key, { value: create(), configurable: true });
  return host[key] as Value;
}
