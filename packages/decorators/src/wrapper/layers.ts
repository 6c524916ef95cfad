import { processWide } from "@fmt/core/kit";
import type { Decoratable } from "../base/function-types.js";
import { copyMetadata } from "./metadata.js";

/** What is known of a wrapper. Every copy of this package reads it, so a field may be added but not changed. */
export interface Layer {
  readonly target: Decoratable;
  /** Whether the wrapper is sure to return a generator where its target does. */
  readonly keepsGenerators?: boolean;
  /** The results that the wrapper holds, if it is a `memoize` or a `once`. */
  readonly cache?: CacheControls;
}

/** Without an instance, each of these acts for all instances. */
export interface CacheControls {
  clear(instance?: object): void;
  forget(args: readonly unknown[], instance?: object): void;
}

/** The key under which a function offers `util.promisify` another function, to be called in its place. */
export const PROMISIFIED = /* @__PURE__ */ Symbol.for("nodejs.util.promisify.custom");

let known: WeakMap<Decoratable, Layer> | undefined;

function knownLayers(): WeakMap<Decoratable, Layer> {
  known ??= processWide("decorators/layers", () => new WeakMap());
  return known;
}

export function layerOf(wrapper: Decoratable): Layer | undefined {
  return knownLayers().get(wrapper);
}

/** A function and everything it wraps, from the outside in. */
export function layers(fn?: Decoratable): Decoratable[] {
  return fn ? [fn, ...layers(layerOf(fn)?.target)] : [];
}

/**
 * Makes `wrapper` the outer layer of a target, with its metadata and its own properties, or those of `keys`. None of
 * them leads round the wrapper: one that holds the target gets the wrapper, and `PROMISIFIED` is left to the caller.
 */
export function addLayer<Wrapper extends Decoratable>(
  wrapper: Wrapper,
  layer: Layer,
  keys = Reflect.ownKeys(layer.target),
): Wrapper {
  knownLayers().set(wrapper, layer);
  copyMetadata(wrapper, layer.target);
  for (const key of keys) {
    const property = Object.getOwnPropertyDescriptor(layer.target, key) as PropertyDescriptor;
    if (property.value === layer.target) property.value = wrapper;
    else if (key === PROMISIFIED) continue;
    Object.defineProperty(wrapper, key, property);
  }
  return wrapper;
}
