import { checkOptions } from "@fmt/core/kit";
import type {
  AnyFunction,
  ArgumentsOf,
  Delivered,
  ErrorHook,
  KeptIfFits,
  Reshaped,
  ResultOf,
  Verdict,
} from "../base/function-types.js";
import { holds, intercept } from "../call/intercept.js";
import { CALLED, inEveryForm } from "../decorator/calling-forms.js";
import { checkCallbacks } from "../decorator/options.js";
import type { Rule, RuledDecorator } from "../decorator/types.js";

export interface CatchErrorsOptions<F = AnyFunction, Fallback = unknown> {
  /** Makes the result of a call that failed. Without it, that is `undefined`. */
  readonly fallback?: ErrorHook<F, Fallback> | undefined;
  /** Whether to catch an error. By default, all are caught. */
  readonly when?: ErrorHook<F, Verdict<F>> | undefined;
  /** Sees each error that is caught: the place for a log or a `debugger`. */
  readonly onError?: ErrorHook<F> | undefined;
}

type FallbackOf<Given> = "fallback" extends keyof Given
  ? Given["fallback"] extends infer Fallback
    ? Fallback extends AnyFunction
      ? ReturnType<Fallback>
      : undefined
    : never
  : undefined;

type Recovered<Result, Fallback> =
  Result extends PromiseLike<infer Value> ? Delivered<Result, Value | Fallback> : Result | Fallback;

type Recovering<F, Fallback> = KeptIfFits<
  F,
  Fallback,
  Reshaped<F, ArgumentsOf<F>, Recovered<ResultOf<F>, Fallback>>
>;

export interface CatchErrorsRule extends Rule {
  readonly serves: AnyFunction;
  readonly options: CatchErrorsOptions<this["target"]> | undefined;
  readonly result: Recovering<this["target"], FallbackOf<this["given"]>>;
}

/** Only a signature of this shape lets the compiler carry a target's generics over to another result. */
type CatchErrorsCall = <Args extends unknown[], Result, Fallback = undefined>(
  target: (this: void, ...args: Args) => Result,
  options?: CatchErrorsOptions<(...args: unknown[]) => NoInfer<Result>, Fallback>,
) => (...args: Args) => Recovered<Result, Fallback>;

/**
 * Returns `fallback(error)`, or `undefined`, where its target would throw or reject.
 *
 * ```js
 * catchErrors(JSON.parse, { fallback: (error) => error.name })("{"); // → "SyntaxError"
 * ```
 */
export const catchErrors: CatchErrorsCall & RuledDecorator<CatchErrorsRule> = /* @__PURE__ */ inEveryForm(
  "catchErrors",
  CALLED,
  (target, options: CatchErrorsOptions = {}) => {
    checkOptions(options);
    const { fallback, when, onError } = options;
    checkCallbacks({ fallback, when, onError });
    return intercept(target, function* ({ self, run }) {
      try {
        return yield run();
      } catch (error) {
        if (when && !holds(yield when.call(self, error))) throw error;
        yield onError?.call(self, error);
        return fallback?.call(self, error);
      }
    });
  },
);
