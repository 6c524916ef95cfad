import { describe } from "./describe.js";

/** The largest width, precision or repeat count that any package accepts. */
export const MAX_COUNT = 100_000;

/** The one wording for a bad argument: `Expected width to be a number, got "3"`. */
export function expected(name: string, rule: string, value: unknown): string {
  return `Expected ${name} to be ${rule}, got ${describe(value)}`;
}

export function checkString(value: unknown, name: string): asserts value is string {
  if (typeof value !== "string") throw new TypeError(expected(name, "a string", value));
}

export function checkBoolean(value: unknown, name: string): asserts value is boolean {
  if (typeof value !== "boolean") throw new TypeError(expected(name, "true or false", value));
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== "function") throw new TypeError(expected(name, "a function", value));
}

/** Refuses anything but an object, so that a stray argument is never taken for "no options". */
export function checkOptions(value: unknown, name = "options"): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new TypeError(expected(name, "an object", value));
  }
}

/** Refuses anything but a whole number from `min` to `max`. */
export function checkCount(value: unknown, name: string, min = 0, max = MAX_COUNT): asserts value is number {
  if (typeof value !== "number") throw new TypeError(expected(name, "a number", value));
  if (!Number.isInteger(value) || value < min || value > max) {
    const range = max === Infinity ? `${min} or more` : `from ${min} to ${max}`;
    throw new RangeError(expected(name, `a whole number, ${range}`, value));
  }
}

export function checkChoice(value: unknown, name: string, choices: readonly string[]): void {
  if (!choices.includes(value as string)) {
    throw new RangeError(expected(name, `one of ${choices.map(describe).join(", ")}`, value));
  }
}
