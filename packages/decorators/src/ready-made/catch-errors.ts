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
import { isGenerator } from "../base/results.js";
import { holds } from "../call/drive.js";
import { emptyGenerator } from "../call/generator.js";
import { intercept } from "../call/intercept.js";
import { CALLED, inEveryForm } from "../decorator/calling-forms.js";
import { checkCallbacks, checkSettings } from "../decorator/options.js";
import type { Rule, RuledDecorator } from "../decorator/types.js";
import { generatorKind } from "../wrapper/declared.js";

export interface CatchErrorsOptions<F = AnyFunction, Fallback = unknown> {
  /** Makes the result of a call that failed, or the return value of a generator. Without it, that is `undefined`. */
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
  Result extends PromiseLike<infer Value>
    ? Delivered<Result, Value | Fallback>
    : Result extends Generator<infer Item, infer Value, infer Sent>
      ? Generator<Item, Value | Fallback, Sent>
      : Result extends AsyncGenerator<infer Item, infer Value, infer Sent>
        ? AsyncGenerator<Item, Value | Awaited<Fallback>, Sent>
        : Result | Fallback;

/** Whether `Result` is a generator that could return `Fallback`. */
type CouldReturn<Result, Fallback> = [Result] extends [
  Iterator<unknown, infer Value, never> | AsyncIterator<unknown, infer Value, never>,
]
  ? [Awaited<Fallback>] extends [Value]
    ? true
    : false
  : false;

type Recovering<F, Fallback> = KeptIfFits<
  F,
  Fallback,
  CouldReturn<ResultOf<F>, Fallback> extends true
    ? F
    : Reshaped<F, ArgumentsOf<F>, Recovered<ResultOf<F>, Fallback>>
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
    checkSettings(options, ["fallback", "when", "onError"], {
      default: "fallback",
      defaultValue: "fallback",
      filter: "when",
      handler: "onError",
    });
    const { fallback, when, onError } = options;
    checkCallbacks({ fallback, when, onError });
    const kind = generatorKind(target);
    return intercept(target, function* (call) {
      const { self } = call;
      try {
        const outcome = call.follow();
        return call.isPending ? yield outcome : outcome;
      } catch (error) {
        if (when && !holds(yield when.call(self, error))) throw error;
        yield onError?.call(self, error);
        const value = fallback?.call(self, error);
        // A generator can fail as it is called, under a guard for one. Its caller still expects something to iterate.
        const isIterating = call.waits || call.result !== undefined;
        return kind && !isIterating && !isGenerator(value) ? emptyGenerator(kind, value) : value;
      }
    });
  },
);
