// `util.promisify(execFile)` never calls `execFile`: it hands out a second function, which `execFile` keeps under
// `PROMISIFIED`. A wrapper that took over that property as it is could be gone round.
import type { AnyFunction, Decoratable } from "../base/function-types.js";
import { addLayer, layers, PROMISIFIED } from "./layers.js";

export function promisifiedOf(fn: Decoratable): AnyFunction | undefined {
  const promisified: unknown = Reflect.get(fn, PROMISIFIED);
  return typeof promisified === "function" ? (promisified as AnyFunction) : undefined;
}

/** Whether any layer that a wrapper has put round its target shows the promisified form of the layer below. */
export function leadsRound(wrapper: Decoratable, target: Decoratable): boolean {
  const all = layers(wrapper);
  const forms = all.slice(0, all.indexOf(target) + 1).map(promisifiedOf);
  return forms.some((form, index) => form !== undefined && form === forms[index + 1]);
}

/** Gives a wrapper the promisified form of its target, decorated as the target was. One of its own stays. */
export function decoratePromisified(
  wrapper: Decoratable,
  target: Decoratable,
  decorate: (promisified: AnyFunction) => Decoratable,
): void {
  const original = promisifiedOf(target);
  if (!original || PROMISIFIED in wrapper) return;
  let decorated: AnyFunction | undefined;
  function promisified(this: unknown, ...args: unknown[]): unknown {
    try {
      if (!decorated) {
        // Not before it is needed: a decorator may have effects, such as adding a route.
        decorated = decorate(original as AnyFunction) as AnyFunction;
        addLayer(promisified, { target: decorated }, []);
      }
      return Promise.resolve(decorated.apply(this, args));
    } catch (error) {
      return Promise.reject(error);
    }
  }
  offer(wrapper, promisified);
}

export function offer(wrapper: Decoratable, value: AnyFunction): void {
  Reflect.defineProperty(wrapper, PROMISIFIED, { value, configurable: true, writable: true });
}
