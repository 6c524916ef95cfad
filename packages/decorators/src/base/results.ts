// What a call can give in place of a finished value: a promise, or an iterator.
import type { Unchecked } from "./function-types.js";

/** A generator object, sync or async. The methods of an async one return promises. */
export interface AnyGenerator {
  next(value?: unknown): Unchecked;
  return(value?: unknown): Unchecked;
  throw(error?: unknown): Unchecked;
}

/** What a reader can ask of a generator. */
export type Request = keyof AnyGenerator;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  // Looking for a property of a number or a string is slow.
  const isObject = typeof value === "object" || typeof value === "function";
  return isObject && typeof (value as PromiseLike<unknown> | null)?.then === "function";
}

/** The keys of an iterator that was written by hand or compiled for an older runtime. `_invoke` is Babel's and SWC's. */
const ITERATOR_KEYS = /^(next(,return)?(,throw)?|_invoke)$/;

/**
 * Whether a value is an iterator and nothing more, so that another can take its place. No property of any other value
 * is read, since a getter or a proxy may act on that, or throw.
 */
export function isBareIterator(value: Unchecked): boolean {
  if (typeof value !== "object" || value === null || !("next" in value)) return false;
  if (!(Symbol.iterator in value || isAsyncIterable(value))) return false;
  const isBuiltIn = /Generator|Iterator/.test(value[Symbol.toStringTag]);
  return (
    (isBuiltIn || ITERATOR_KEYS.test(Object.keys(value).sort().join())) && typeof value.next === "function"
  );
}

export function isGenerator(value: Unchecked): value is AnyGenerator {
  return isBareIterator(value) && typeof value.throw === "function" && typeof value.return === "function";
}

export function isAsyncIterable(value: object): boolean {
  return Symbol.asyncIterator in value;
}

/** Carries over what was attached to a promise or a generator, such as the `child` of a promisified `execFile`. */
export function withExtras<Result extends object>(result: Result, original: object): Result {
  for (const key in original) {
    if (!(key in result)) Reflect.set(result, key, Reflect.get(original, key));
  }
  return result;
}
