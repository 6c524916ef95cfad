// The two ways to run steps to their end.
import { isThenable } from "../base/results.js";
import { Iteration, type Steps } from "./call.js";

/** Hands each yielded value straight back, a promise too. */
export function finishAtOnce(steps: Steps): unknown {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value);
  return step.value;
}

/**
 * Goes on from the value that was yielded last. It waits only for promises, so that a target behind sync hooks still
 * starts before its caller goes on.
 */
export async function finishWaiting(steps: Steps, yielded?: unknown): Promise<unknown> {
  for (;;) {
    let hasFailed = false;
    try {
      if (isThenable(yielded)) yielded = await yielded;
      // The caller has a promise already, so a generator can only be what that resolves to.
      else if (yielded instanceof Iteration) yielded = yielded.generator;
    } catch (error) {
      hasFailed = true;
      yielded = error;
    }
    const step = hasFailed ? steps.throw(yielded) : steps.next(yielded);
    if (step.done) return step.value;
    yielded = step.value;
  }
}

/** Keeps a rejection from ending the process, where it is reported in another way. */
export function markHandled(promise: unknown): void {
  Promise.resolve(promise).catch(() => {});
}

/** Reads the yielded answer of a `when`. A promise that a sync call could not wait for must not pass for true. */
export function holds(answer: unknown): boolean {
  if (!isThenable(answer)) return Boolean(answer);
  markHandled(answer);
  throw new TypeError(
    "Expected when to answer at once, got a promise: an async when needs a target that is declared async",
  );
}
