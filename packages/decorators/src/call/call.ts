import type { AnyFunction, Decoratable } from "../base/function-types.js";
import { type AnyGenerator, isAsyncIterable, isGenerator, isThenable } from "../base/results.js";

/**
 * What a decorator does in one call, written once for every kind of target. It has `yield` where an async function
 * would have `await`, and that waits only if the call turns out to be async.
 */
export type Steps = Generator<unknown, unknown, unknown>;

/** A generator that the target returned. Steps that yield this go on when it ends, with its return value or error. */
export class Iteration {
  /** Whether the caller gets its items. */
  isShown = true;

  constructor(readonly generator: AnyGenerator) {}
}

/** One call to a decorated target. */
export class Call {
  /** What the target returned last. */
  result: unknown;
  /** The last generator that was followed. */
  iteration: Iteration | undefined;
  /** Whether the caller has had an item of the iteration, or has broken in on it. It cannot be begun again then. */
  isUnderWay = false;

  constructor(
    private readonly target: AnyFunction,
    private readonly newTarget: Decoratable | undefined,
    /** The `this` of the call. */
    readonly self: unknown,
    readonly args: unknown[],
    /** Whether `yield` waits: the target is declared async, or has returned a promise or an async generator. */
    public waits: boolean,
  ) {}

  /** Whether what `follow` gave has yet to end. If not, steps may skip their `yield`, a third of the cost of a call. */
  get isPending(): boolean {
    return this.waits || this.iteration !== undefined;
  }

  /** Runs the target, with the call's own arguments unless given others. */
  run(args: readonly unknown[] = this.args): unknown {
    if (this.newTarget) return Reflect.construct(this.target, args, this.newTarget);
    this.result = Reflect.apply(this.target, this.self, args);
    this.waits ||= isThenable(this.result);
    return this.result;
  }

  /** Runs the target. To yield what this gives is to wait for the end of its work, even if that is an iteration. */
  follow(): unknown {
    const result = this.run();
    if (this.newTarget || !isGenerator(result)) return result;
    this.waits ||= isAsyncIterable(result);
    this.iteration = new Iteration(result);
    return this.iteration;
  }

  /** Like `follow`, but the caller gets none of the items. */
  drain(): unknown {
    const outcome = this.follow();
    if (outcome instanceof Iteration) outcome.isShown = false;
    return outcome;
  }
}
