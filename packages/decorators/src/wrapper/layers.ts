import type { Decoratable } from "../base/function-types.js";

/** What each wrapper wraps. */
const targets = /* @__PURE__ */ new WeakMap<Decoratable, Decoratable>();

/** A function and everything it wraps, from the outside in. */
export function layers(fn?: Decoratable): Decoratable[] {
  return fn ? [fn, ...layers(targets.get(fn))] : [];
}

/** Whether a value is a class, or wraps one. Only its source tells a class from `String` or `BigInt`. */
export function isClass(value: unknown): boolean {
  return (
    typeof value === "function" &&
    (/^class\b/.test(Function.toString.call(value)) || isClass(targets.get(value as Decoratable)))
  );
}

/** Whether `new` makes instances of a function. A generator has a prototype too, but for its iterators. */
export function makesInstances(fn: Decoratable): boolean {
  return Boolean(fn.prototype) && !/GeneratorFunction$/.test(Reflect.get(fn, Symbol.toStringTag));
}

/** Whether a function is declared `async`, or wraps one that is. Nothing else shows before it is called. */
export function isAsync(fn: Decoratable): boolean {
  return layers(fn).some((layer) => Reflect.get(layer, Symbol.toStringTag) === "AsyncFunction");
}

/** Makes `wrapper` the outer layer of `target`, with the target's own properties or a choice of them. */
export function addLayer<Wrapper extends Decoratable>(
  wrapper: Wrapper,
  target: Decoratable,
  properties: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(target),
): Wrapper {
  targets.set(wrapper, target);
  return Object.defineProperties(wrapper, properties);
}
