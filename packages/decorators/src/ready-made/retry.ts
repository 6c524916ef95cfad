import type { DurationFields } from "@fmt/core";
import { checkCount, checkOptions, expected, waitSeconds } from "@fmt/core/kit";
import type { AnyFunction, ErrorHook, IfAsync, Verdict } from "../base/function-types.js";
import { type Call, holds, intercept } from "../call/intercept.js";
import { type Signal, sleep } from "../call/sleep.js";
import { CALLED, cannotServe, inEveryForm } from "../decorator/calling-forms.js";
import { checkCallbacks } from "../decorator/options.js";
import type { Keeps, RuledDecorator } from "../decorator/types.js";

export interface RetryOptions<F = AnyFunction> {
  /** How many calls to make at most, the first included. 3 by default. */
  readonly attempts?: number | undefined;
  /** The wait before the second attempt. It needs a target that returns a promise. */
  readonly delay?: IfAsync<F, DurationFields> | undefined;
  /** Each wait is this many times the one before. 2 by default. */
  readonly backoff?: number | undefined;
  /** The most that chance takes off each wait, as a fraction from 0 to 1. `true` is 1. */
  readonly jitter?: number | boolean | undefined;
  /** Whether an error is worth another attempt. By default, all are. */
  readonly when?: ErrorHook<F, Verdict<F>> | undefined;
  /** Once it aborts, no attempt starts and no wait goes on: its reason is thrown. */
  readonly signal?: Signal | undefined;
}

export interface RetryRule extends Keeps {
  readonly options: RetryOptions<this["target"]> | undefined;
}

/**
 * Calls its target again after an error, and throws the last error if every attempt fails.
 *
 * ```js
 * let calls = 0;
 * const flaky = async () => (++calls < 3 ? Promise.reject(new Error("busy")) : "done");
 * await retry(flaky, { delay: { milliseconds: 1 } })(); // → "done"
 * ```
 */
export const retry: RuledDecorator<RetryRule> = /* @__PURE__ */ inEveryForm(
  "retry",
  CALLED,
  (target, options: RetryOptions = {}, context) => {
    const { attempts, delay, backoff, jitter, when, signal } = readOptions(options);
    // Only a call shows that `() => fetch(url)` is async, so a sync target cannot be refused sooner.
    const checkCanWait = ({ waits }: Call, failure?: { cause: unknown }) => {
      if (waits || delay === undefined) return;
      throw Object.assign(cannotServe("retry", context, "a delay needs an async function"), failure);
    };
    return intercept(target, function* (call) {
      for (let attempt = 1, wait = delay; ; attempt++) {
        if (signal?.aborted) throw signal.reason;
        let result: unknown;
        try {
          result = yield call.run();
        } catch (error) {
          checkCanWait(call, { cause: error });
          if (attempt === attempts || (when && !holds(yield when.call(call.self, error)))) throw error;
          if (wait !== undefined) {
            yield sleep(wait * (1 - jitter * Math.random()), signal);
            wait *= backoff;
          }
          continue;
        }
        checkCanWait(call);
        return result;
      }
    });
  },
);

function readOptions(options: RetryOptions) {
  checkOptions(options);
  const { attempts = 3, delay, backoff = 2, jitter = 0, when, signal } = options;
  const fraction = typeof jitter === "boolean" ? Number(jitter) : jitter;
  checkCount(attempts, "attempts", 1);
  checkRange(backoff, "backoff", Number.MAX_VALUE, "a finite number, 0 or more");
  checkRange(fraction, "jitter", 1, "true, false or a number from 0 to 1");
  checkCallbacks({ when });
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw new TypeError(expected("signal", "an AbortSignal", signal));
  }
  const seconds = delay === undefined ? undefined : waitSeconds(delay, "delay");
  return { attempts, delay: seconds, backoff, jitter: fraction, when, signal };
}

function checkRange(value: unknown, name: string, max: number, rule: string): void {
  if (typeof value !== "number") throw new TypeError(expected(name, rule, value));
  if (!(value >= 0 && value <= max)) throw new RangeError(expected(name, rule, value));
}
