import type { AnyFunction, Decoratable, Hook, Outcome, ResultOf } from "../base/function-types.js";
import { isThenable } from "../base/results.js";
import { intercept } from "../call/intercept.js";
import { EVERY_KIND, inEveryForm } from "../decorator/calling-forms.js";
import { checkCallbacks, checkSettings } from "../decorator/options.js";
import type { Keeps, RuledDecorator } from "../decorator/types.js";

/**
 * An `after` may be annotated with the target's result, even if that is a generator. With these two signatures, one of
 * them generic, the compiler takes no types from here for a hook that is not annotated.
 */
type AnnotatedAfter<F> = Hook<F, unknown, [result: Awaited<ResultOf<F>>]> & (<_>(...args: never) => unknown);

export interface AroundOptions<F = AnyFunction> {
  /** Gets the arguments. If it throws, the target does not run. */
  readonly before?: Hook<F> | undefined;
  /** Gets the result, or what a generator returned, then the arguments. */
  readonly after?: Hook<F, unknown, [result: Outcome<ResultOf<F>>]> | AnnotatedAfter<F> | undefined;
  /** Gets the target's error, then the arguments. The error is thrown on. */
  readonly error?: Hook<F, unknown, [error: unknown]> | undefined;
}

export interface AroundRule extends Keeps<Decoratable> {
  readonly options: AroundOptions<this["target"]>;
}

/**
 * Runs hooks around each call. They cannot change its result, and an async target waits for them.
 *
 * ```js
 * const seen = [];
 * around(Math.abs, { before: (n) => seen.push(n), after: (result) => seen.push(result) })(-2);
 * seen; // → [-2, 2]
 * ```
 */
export const around: RuledDecorator<AroundRule> = /* @__PURE__ */ inEveryForm(
  "around",
  EVERY_KIND,
  (target, options: AroundOptions) => {
    checkSettings(options, ["before", "after", "error"], { onError: "error", catch: "error" });
    const { before, after, error } = options;
    checkCallbacks({ before, after, error });
    return intercept(target, function* (call) {
      const { self, args } = call;
      // A yield costs more than most hooks do.
      const begun = before?.apply(self, args);
      if (isThenable(begun)) yield begun;
      let result: unknown;
      try {
        result = call.follow();
        if (call.isPending) result = yield result;
      } catch (thrown) {
        yield error?.call(self, thrown, ...args);
        throw thrown;
      }
      const ended = after?.call(self, result, ...args);
      if (isThenable(ended)) yield ended;
      return result;
    });
  },
);
