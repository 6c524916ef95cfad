import { type BoundTemplate, fill } from "../field/fill.js";

/** Registered, so that a `Styler` knows the functions of another copy of this package. */
const ARGUMENT_COUNT = /* @__PURE__ */ Symbol.for("@fmt/argument-count");

/** The function that `compile` returns. */
export function compiled(template: BoundTemplate): (...args: unknown[]) => string {
  const call = (...args: unknown[]): string => fill(template, args);
  return Object.defineProperty(call, ARGUMENT_COUNT, { value: template.argumentCount });
}

/** How many arguments a function from `compile` reads. Any other function may read them all. */
export function argumentsReadBy(call: object): number {
  return (call as { [ARGUMENT_COUNT]?: number })[ARGUMENT_COUNT] ?? Infinity;
}
