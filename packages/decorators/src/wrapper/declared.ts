// What a function was declared as, under any wrappers. Nothing else shows before it is called.
import type { Decoratable } from "../base/function-types.js";
import { layerOf, layers } from "./layers.js";

export type GeneratorKind = "sync" | "async";

function tagOf(fn: Decoratable): unknown {
  return Reflect.get(fn, Symbol.toStringTag);
}

/** Whether a value is a class, or wraps one. Only its source tells a class from `String` or `BigInt`. */
export function isClass(value: unknown): boolean {
  return (
    typeof value === "function" &&
    (/^class\b/.test(Function.toString.call(value)) || isClass(layerOf(value as Decoratable)?.target))
  );
}

/** Whether `new` makes instances of a function. A generator has a prototype too, but for its iterators. */
export function makesInstances(fn: Decoratable): boolean {
  return Boolean(fn.prototype) && generatorKind(fn) === undefined;
}

/** Whether a function is declared `async`, or wraps one that is. */
export function isAsync(fn: Decoratable): boolean {
  return layers(fn).some((layer) => tagOf(layer) === "AsyncFunction");
}

/** The kind of generator that a function is sure to return, if there is one. */
export function generatorKind(fn: Decoratable): GeneratorKind | undefined {
  if (tagOf(fn) === "GeneratorFunction") return "sync";
  if (tagOf(fn) === "AsyncGeneratorFunction") return "async";
  const layer = layerOf(fn);
  return layer?.keepsGenerators ? generatorKind(layer.target) : undefined;
}
