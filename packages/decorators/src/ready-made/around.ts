import { checkOptions } from "@fmt/core/kit";
import type { AnyFunction, Decoratable, Hook, ResultOf } from "../base/function-types.js";
import { intercept } from "../call/intercept.js";
import { EVERY_KIND, inEveryForm } from "../decorator/calling-forms.js";
import { checkCallbacks } from "../decorator/options.js";
import type { Keeps, RuledDecorator } from "../decorator/types.js";

export interface AroundOptions<F = AnyFunction> {
  /** Gets the arguments. If it throws, the target does not run. */
  readonly before?: Hook<F> | undefined;
  /** Gets the result, then the arguments. */
  readonly after?: Hook<F, unknown, [result: Awaited<ResultOf<F>>]> | undefined;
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
    checkOptions(options);
    const { before, after, error } = options;
    checkCallbacks({ before, after, error });
    return intercept(target, function* ({ self, args, run }) {
      yield before?.apply(self, args);
      let result: unknown;
      try {
        result = yield run();
      } catch (thrown) {
        yield error?.call(self, thrown, ...args);
        throw thrown;
      }
      yield after?.call(self, result, ...args);
      return result;
    });
  },
);
