import { checkFunction } from "@fmt/core/kit";
import type { Decoratable } from "../base/function-types.js";
import { shareClassMetadata } from "./class-metadata.js";
import { isClass, makesInstances } from "./declared.js";
import { addLayer, type Layer, layers } from "./layers.js";
import { promisifyByHand } from "./promisify-by-hand.js";

/**
 * Gives a hand-written wrapper the `name`, `length`, own properties and metadata of its target, and returns it. Any
 * other property that the wrapper already has is left alone.
 *
 * ```js
 * preserve((...args) => Math.max(0, ...args), Math.max).name; // → "max"
 * ```
 */
export function preserve<Wrapper extends Decoratable>(wrapper: Wrapper, target: Decoratable): Wrapper {
  checkFunction(wrapper, "the wrapper");
  checkFunction(target, "the target");
  promisifyByHand(standFor(wrapper, { target }), target);
  return wrapper;
}

/** The work of `preserve`, for a decorator, which has a better way to serve `util.promisify`. */
export function standFor<Wrapper extends Decoratable>(wrapper: Wrapper, layer: Layer): Wrapper {
  const { target } = layer;
  if (layers(wrapper).includes(target) || layers(target).includes(wrapper)) return wrapper;

  const areConstructors = makesInstances(wrapper) && makesInstances(target);
  // A plain function stands in for a constructor by making the same instances. A class refuses the write.
  const standsIn = areConstructors && Reflect.set(wrapper, "prototype", target.prototype);
  // A subclass that was compiled to ES5 shows only by its parent.
  const hasStatics = isClass(target) || Object.hasOwn(Object.getPrototypeOf(target) ?? {}, "prototype");
  // A proxy of the target refuses this write, and has the statics already.
  if (standsIn && hasStatics) Reflect.setPrototypeOf(wrapper, target);

  // Statics are better inherited than copied: they change, and under standard decorators do not exist yet.
  const inherits = Object.prototype.isPrototypeOf.call(target, wrapper);
  const isCopied = (key: PropertyKey) =>
    key === "name" || key === "length" || !(inherits || key === "prototype" || Object.hasOwn(wrapper, key));
  addLayer(wrapper, layer, Object.isExtensible(wrapper) ? Reflect.ownKeys(target).filter(isCopied) : []);
  if (areConstructors) shareClassMetadata(wrapper, target);
  return wrapper;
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
