// Sync and async calls, handled once. A decorator writes its steps as a generator, with `yield` where an async
// function would have `await`, and they wait only if the call turns out to be async.

import type { AnyFunction } from "../base/function-types.js";
import { isAsync } from "../wrapper/layers.js";
import { preserve } from "../wrapper/preserve.js";

/** One call to a decorated target. */
export interface Call {
  /** The `this` of the call. */
  readonly self: unknown;
  readonly args: unknown[];
  /** Whether `yield` waits: the target is declared async, or has returned a promise. */
  waits: boolean;
  /** Runs the target, with the call's own arguments unless given others. */
  run(args?: readonly unknown[]): unknown;
}

export type Steps = Generator<unknown, unknown, unknown>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Wraps a function or a class so that each call to it goes through `steps`. */
export function intercept(target: AnyFunction, steps: (call: Call) => Steps): AnyFunction {
  const waits = isAsync(target);
  function intercepting(this: unknown, ...args: unknown[]): unknown {
    const newTarget = new.target;
    const call: Call = {
      self: this,
      args,
      waits,
      run(given = args) {
        if (newTarget) return Reflect.construct(target, given, newTarget);
        const result = Reflect.apply(target, call.self, given);
        call.waits ||= isThenable(result);
        return result;
      },
    };
    const running = steps(call);
    let yielded: unknown;
    while (!call.waits) {
      const step = running.next(yielded);
      if (step.done) return step.value;
      yielded = step.value;
    }
    return finishWaiting(running, yielded);
  }
  return preserve(intercepting, target);
}

/** Waits only for promises, so that a target behind sync hooks still starts before its caller goes on. */
async function finishWaiting(running: Steps, yielded: unknown): Promise<unknown> {
  for (;;) {
    const step = isThenable(yielded)
      ? await Promise.resolve(yielded).then(
          (value) => running.next(value),
          (error) => running.throw(error),
        )
      : running.next(yielded);
    if (step.done) return step.value;
    yielded = step.value;
  }
}

/** Reads the yielded answer of a `when`. A promise that a sync call could not wait for must not pass for true. */
export function holds(answer: unknown): boolean {
  if (!isThenable(answer)) return Boolean(answer);
  // The TypeError is the report; a rejection of the abandoned promise would end the process on top of it.
  Promise.resolve(answer).catch(() => {});
  throw new TypeError(
    "Expected when to answer at once, got a promise: an async when needs a target that is declared async",
  );
}
