import type { DurationFields } from "@fmt/core";
import { checkCount, expected, waitSeconds } from "@fmt/core/kit";
import type { AnyFunction, ErrorHook, Hook, IfAsync, ThisOf, Verdict } from "../base/function-types.js";
import type { Call } from "../call/call.js";
import { holds } from "../call/drive.js";
import { intercept } from "../call/intercept.js";
import { type Signal, sleep } from "../call/timers.js";
import { CALLED, cannotServe, inEveryForm } from "../decorator/calling-forms.js";
import { checkCallbacks, checkSettings } from "../decorator/options.js";
import type { Keeps, RuledDecorator } from "../decorator/types.js";
import { generatorKind } from "../wrapper/declared.js";

export interface RetryOptions<F = AnyFunction> {
  /** How many calls to make at most, the first included. 3 by default. */
  readonly attempts?: number | undefined;
  /** The wait before the second attempt. It needs a target that returns a promise or an async generator. */
  readonly delay?: IfAsync<F, DurationFields> | undefined;
  /** Each wait is this many times the one before. 2 by default. */
  readonly backoff?: number | undefined;
  /** The longest that a wait may grow to. Jitter comes off after that. */
  readonly maxDelay?: DurationFields | undefined;
  /** The most that chance takes off each wait, as a fraction from 0 to 1. `true` is 1. */
  readonly jitter?: number | boolean | undefined;
  /** Whether an error is worth another attempt. By default, all are. */
  readonly when?: ErrorHook<F, Verdict<F>> | undefined;
  /** Runs before each new attempt and its wait, with the error and the number of the one that failed, from 1. */
  readonly onRetry?: ((this: ThisOf<F>, error: unknown, attempt: number) => unknown) | undefined;
  /** Once it aborts, no attempt starts and no wait goes on: its reason is thrown. A function picks one for a call. */
  readonly signal?: Signal | Hook<F, Signal | null | undefined> | undefined;
}

export interface RetryRule extends Keeps {
  readonly options: RetryOptions<this["target"]> | undefined;
}

const NEEDS_ASYNC = "a delay needs an async function";

/**
 * Calls its target again after an error, and throws the last error if every attempt fails. A generator is tried again
 * only while it has yielded nothing.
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
    const { attempts, delay, backoff, maxDelay, jitter, when, onRetry, signalOf } = readOptions(options);
    if (delay !== undefined && generatorKind(target) === "sync")
      throw cannotServe("retry", context, NEEDS_ASYNC);
    // Only a call shows that `() => fetch(url)` is async, so a sync function cannot be refused sooner.
    const checkCanWait = ({ waits }: Call, failure?: { cause: unknown }) => {
      if (waits || delay === undefined || generatorKind(target) === "async") return;
      throw Object.assign(cannotServe("retry", context, NEEDS_ASYNC), failure);
    };
    return intercept(target, function* (call) {
      const signal = signalOf(call);
      for (let attempt = 1, wait = delay; ; attempt++) {
        if (signal?.aborted) throw signal.reason;
        let result: unknown;
        try {
          result = call.follow();
          if (call.isPending) result = yield result;
        } catch (error) {
          checkCanWait(call, { cause: error });
          if (attempt === attempts || call.isUnderWay) throw error;
          if (when && !holds(yield when.call(call.self, error))) throw error;
          if (onRetry && !signal?.aborted) yield onRetry.call(call.self, error, attempt);
          if (wait !== undefined) {
            yield sleep(Math.min(wait, maxDelay) * (1 - jitter * Math.random()) * 1000, signal);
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

const SETTINGS = ["attempts", "delay", "backoff", "maxDelay", "jitter", "when", "onRetry", "signal"] as const;

const PEERS_WORDS = {
  retries: "attempts",
  maxRetries: "attempts",
  maxAttempts: "attempts",
  numOfAttempts: "attempts",
  tries: "attempts",
  times: "attempts",
  minTimeout: "delay",
  retryDelay: "delay",
  startingDelay: "delay",
  interval: "delay",
  factor: "backoff",
  maxTimeout: "maxDelay",
  randomize: "jitter",
  shouldRetry: "when",
  retryIf: "when",
  onFailedAttempt: "onRetry",
  abortSignal: "signal",
} as const;

function readOptions(options: RetryOptions) {
  checkSettings(options, SETTINGS, PEERS_WORDS);
  const { attempts = 3, delay, backoff = 2, maxDelay, jitter = 0, when, onRetry, signal } = options;
  const fraction = typeof jitter === "boolean" ? Number(jitter) : jitter;
  checkCount(attempts, "attempts", 1);
  checkRange(backoff, "backoff", Number.MAX_VALUE, "a finite number, 0 or more");
  checkRange(fraction, "jitter", 1, "true, false or a number from 0 to 1");
  checkCallbacks({ when, onRetry });
  return {
    attempts,
    delay: delay === undefined ? undefined : waitSeconds(delay, "delay"),
    backoff,
    maxDelay: maxDelay === undefined ? Infinity : waitSeconds(maxDelay, "maxDelay"),
    jitter: fraction,
    when,
    onRetry,
    signalOf: readSignal(signal),
  };
}

function readSignal(signal: RetryOptions["signal"]): (call: Call) => Signal | undefined {
  if (typeof signal === "function") {
    // The `signal` of `fetch`'s options is null where there is none.
    return ({ self, args }) => checkSignal(signal.apply(self, args) ?? undefined, "the result of signal");
  }
  checkSignal(signal, "signal");
  return () => signal;
}

function checkSignal(signal: Signal | undefined, name: string): Signal | undefined {
  if (signal === undefined || typeof signal?.addEventListener === "function") return signal;
  throw new TypeError(expected(name, "an AbortSignal", signal));
}

function checkRange(value: unknown, name: string, max: number, rule: string): void {
  if (typeof value !== "number") throw new TypeError(expected(name, rule, value));
  if (!(value >= 0 && value <= max)) throw new RangeError(expected(name, rule, value));
}
