import { checkFunction } from "@fmt/core/kit";
import type { Decoratable } from "../base/function-types.js";
import { addLayer, isClass, layers, makesInstances } from "./layers.js";

/**
 * Gives a hand-written wrapper the `name`, `length` and own properties of its target, and returns it. Any other
 * property that the wrapper already has is left alone.
 *
 * ```js
 * preserve((...args) => Math.max(0, ...args), Math.max).name; // → "max"
 * ```
 */
export function preserve<Wrapper extends Decoratable>(wrapper: Wrapper, target: Decoratable): Wrapper {
  checkFunction(wrapper, "the wrapper");
  checkFunction(target, "the target");
  if (layers(wrapper).includes(target) || layers(target).includes(wrapper)) return wrapper;

  // A plain function stands in for a constructor by making the same instances. A class refuses the write.
  const standsIn =
    makesInstances(wrapper) && makesInstances(target) && Reflect.set(wrapper, "prototype", target.prototype);
  // A proxy of the target refuses this one, and has the statics already.
  if (standsIn && isClass(target)) Reflect.setPrototypeOf(wrapper, target);

  // Statics are better inherited than copied: they change, and under standard decorators do not exist yet.
  const inherits = Object.prototype.isPrototypeOf.call(target, wrapper);
  const isCopied = (key: PropertyKey) =>
    key === "name" || key === "length" || !(inherits || key === "prototype" || Object.hasOwn(wrapper, key));
  const keys = Object.isExtensible(wrapper) ? Reflect.ownKeys(target).filter(isCopied) : [];
  const copies = keys.map((key) => [key, Object.getOwnPropertyDescriptor(target, key)]);
  return addLayer(wrapper, target, Object.fromEntries(copies));
}

/**
 * Returns the original from under every decorator and `preserve`. An undecorated function is its own original.
 *
 * ```js
 * unwrap(memoize(retry(Math.sqrt))) === Math.sqrt; // → true
 * ```
 */
export function unwrap<F extends Decoratable>(fn: F): F {
  checkFunction(fn, "the argument");
  return layers(fn).pop() as F;
}
