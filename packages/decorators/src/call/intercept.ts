// Every kind of call, handled once: sync, async, a generator of either kind, and `new`.
import type { AnyFunction } from "../base/function-types.js";
import { isThenable, withExtras } from "../base/results.js";
import { claimInstances } from "../wrapper/class-metadata.js";
import { generatorKind, isAsync } from "../wrapper/declared.js";
import { standFor } from "../wrapper/preserve.js";
import { Call, type Iteration, type Steps } from "./call.js";
import { finishWaiting, markHandled } from "./drive.js";
import { iterate } from "./iterate.js";

/** Wraps a function or a class so that each call to it goes through `stepsOf`. */
export function intercept(
  target: AnyFunction,
  stepsOf: (call: Call) => Steps,
  { keepsGenerators } = { keepsGenerators: true },
): AnyFunction {
  const isAsyncGenerator = generatorKind(target) === "async";
  const waits = !isAsyncGenerator && isAsync(target);

  function intercepting(this: unknown, ...args: unknown[]): unknown {
    if (new.target) claimInstances(intercepting);
    const call = new Call(target, new.target, this, args, waits);
    const steps = stepsOf(call);
    let yielded: unknown;
    /** What the hooks promised before the call was known to be async. If it never is, a rejection goes unhandled. */
    let overdue: PromiseLike<unknown>[] | undefined;
    while (!call.waits) {
      const step = steps.next(yielded);
      if (step.done) return step.value;
      yielded = step.value;
      if (call.iteration) return follow(call, steps, call.iteration, overdue);
      if (call.waits || !isThenable(yielded)) continue;
      if (isAsyncGenerator) return waitThenFollow(call, steps, yielded);
      overdue = [...(overdue ?? []), yielded];
    }
    const finished = overdue ? catchUp(steps, yielded, Promise.all(overdue)) : finishWaiting(steps, yielded);
    return call.result instanceof Promise ? withExtras(finished, call.result) : finished;
  }
  return standFor(intercepting, { target, keepsGenerators });
}

function follow(call: Call, steps: Steps, iteration: Iteration, overdue?: PromiseLike<unknown>[]): unknown {
  const hooks = call.waits && overdue ? Promise.all(overdue) : undefined;
  if (hooks) markHandled(hooks);
  return withExtras(iterate(call, steps, iteration, hooks), iteration.generator);
}

/** The call has to return its async generator at once, so the wait, and any rejection, falls to the first request. */
function waitThenFollow(call: Call, steps: Steps, hook: PromiseLike<unknown>): unknown {
  const promise = Promise.resolve(hook);
  markHandled(promise);
  call.waits = true;
  return iterate(call, steps, promise);
}

/** Finishes a call whose target has started ahead of its hooks. If they reject, so does the call, and it ends there. */
async function catchUp(steps: Steps, yielded: unknown, hooks: Promise<unknown>): Promise<unknown> {
  const result = Promise.resolve(yielded);
  markHandled(result);
  await hooks;
  return finishWaiting(steps, result);
}
