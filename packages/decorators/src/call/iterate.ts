import { type AnyGenerator, isGenerator, type Request } from "../base/results.js";
import { type Call, Iteration, type Steps } from "./call.js";
import { generatorOf } from "./generator.js";

/**
 * Makes the generator that a call returns, from steps that have stopped at `yielded`: an `Iteration`, or a promise
 * that comes ahead of one. Each request goes to the target's own generator, and when that ends, the steps go on. What
 * they return or throw is then the end of this one.
 *
 * `overdue` is what hooks promised before the call was known to be async. The first request waits for it.
 */
export function iterate(call: Call, steps: Steps, yielded: unknown, overdue?: unknown): AnyGenerator {
  let hasEnded = false;
  let hasIterated = false;

  /** Runs the steps until the target has an item for the reader, or they end. */
  function* advance(request: Request, sent: unknown): Generator<unknown, IteratorResult<unknown>> {
    yield overdue;
    overdue = undefined;
    for (;;) {
      let resume: () => IteratorResult<unknown>;
      try {
        const iteration = yielded instanceof Iteration ? yielded : undefined;
        hasIterated ||= iteration !== undefined;
        const item = iteration
          ? ((yield iteration.generator[request](sent)) as IteratorResult<unknown>)
          : { done: true, value: yield yielded };
        if (!item.done && iteration?.isShown) return item;
        if (!item.done) continue;
        resume = () => steps.next(item.value);
      } catch (error) {
        resume = () => steps.throw(error);
      }
      let step = resume();
      // Steps that only go ahead of the target, as a guard's do, end by returning its generator.
      if (step.done && !hasIterated && isGenerator(step.value)) {
        steps = passOn(step.value);
        step = steps.next();
      }
      if (step.done) return { value: yield step.value, done: true };
      yielded = step.value;
    }
  }

  return generatorOf(call.waits ? "async" : "sync", function* (request, sent) {
    if (hasEnded && request === "throw") throw sent;
    if (hasEnded) return { value: request === "return" ? yield sent : undefined, done: true };
    call.isUnderWay ||= request !== "next";
    let item: IteratorResult<unknown> | undefined;
    try {
      item = yield* advance(request, sent);
      call.isUnderWay = true;
      return item;
    } finally {
      hasEnded = !item || item.done === true;
    }
  });
}

function* passOn(generator: AnyGenerator): Steps {
  return yield new Iteration(generator);
}
