// A hand-written wrapper holds its target in a closure, so it cannot be applied to the target's promisified form.
import type { AnyFunction, Decoratable } from "../base/function-types.js";
import { layers, PROMISIFIED } from "./layers.js";
import { offer, promisifiedOf } from "./promisified.js";

interface Host {
  readonly process?: { getBuiltinModule?(name: string): Record<string, unknown> | undefined };
}

/** The functions of Node's whose promisified form calls them, and gives another result than `promisify` would. */
const REBUILT_FORMS = [
  { module: "child_process", name: "exec", around: promisingOutput },
  { module: "child_process", name: "execFile", around: promisingOutput },
  { module: "fs", name: "exists", around: promisingAnswer },
];

/**
 * Builds the promisified form anew around the wrapper, where it is known how that form calls its function. Any other
 * is handed on as it is, since nothing else has its result.
 */
export function promisifyByHand(wrapper: Decoratable, target: Decoratable): void {
  const promisified = promisifiedOf(target);
  if (!promisified || PROMISIFIED in wrapper) return;
  const { process } = globalThis as Host;
  const original = layers(target).pop();
  const form = REBUILT_FORMS.find(
    ({ module, name }) => name === original?.name && process?.getBuiltinModule?.(module)?.[name] === original,
  );
  offer(wrapper, form ? form.around(wrapper) : promisified);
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

/** The callback of `exists` gets its answer where others get an error. */
function promisingAnswer(exists: Decoratable): AnyFunction {
  return function (this: unknown, path: unknown) {
    return new Promise((resolve) => Reflect.apply(exists, this, [path, resolve]));
  };
}
