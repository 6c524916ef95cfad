// `util.promisify(execFile)` never calls `execFile`: it hands out a second function, which `execFile` keeps under
// `PROMISIFIED`. A wrapper that took over that property as it is could be gone round.
import type { AnyFunction, Decoratable } from "../base/function-types.js";
import { addLayer, PROMISIFIED } from "./layers.js";

export function promisifiedOf(fn: Decoratable): AnyFunction | undefined {
  const promisified: unknown = Reflect.get(fn, PROMISIFIED);
  return typeof promisified === "function" ? (promisified as AnyFunction) : undefined;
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

/**
 * A hand-written wrapper cannot be applied to a second function, so `promisify` is left to call it with a callback.
 * Two kinds of Node's own functions need more.
 */
export function promisifyByHand(wrapper: Decoratable, target: Decoratable): void {
  const original = promisifiedOf(target);
  if (!original || PROMISIFIED in wrapper) return;
  // These take their callback first, and their promisified forms are other timers that never call them.
  if (["setTimeout", "setImmediate"].includes(target.name)) offer(wrapper, original);
  if (["exec", "execFile"].includes(target.name)) offer(wrapper, promisingOutput(wrapper));
}

/** The promise of `exec` has the child, and gives both streams where `promisify` would keep only the first. */
function promisingOutput(exec: Decoratable): AnyFunction {
  return function (this: unknown, ...args: unknown[]) {
    let child: unknown;
    const finished = new Promise((resolve, reject) => {
      const callback = (error: object | null, stdout: unknown, stderr: unknown) =>
        error ? reject(Object.assign(error, { stdout, stderr })) : resolve({ stdout, stderr });
      child = Reflect.apply(exec, this, [...args, callback]);
    });
    return Object.assign(finished, { child });
  };
}

function offer(wrapper: Decoratable, value: AnyFunction): void {
  Reflect.defineProperty(wrapper, PROMISIFIED, { value, configurable: true, writable: true });
}
