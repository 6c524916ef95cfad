import type { DurationFields } from "@fmt/core";
import { waitSeconds } from "@fmt/core/kit";
import type { AnyFunction, IfAsync } from "../base/function-types.js";
import { type AnyGenerator, isAsyncIterable, isGenerator } from "../base/results.js";
import { markHandled } from "../call/drive.js";
import { emptyGenerator, generatorOf } from "../call/generator.js";
import { intercept } from "../call/intercept.js";
import { now, startTimer } from "../call/timers.js";
import { CALLED, cannotServe, inEveryForm } from "../decorator/calling-forms.js";
import { checkSettings, shownName } from "../decorator/options.js";
import type { Keeps, RuledDecorator } from "../decorator/types.js";
import { generatorKind } from "../wrapper/declared.js";

declare const DOMException: new (message: string, name: string) => Error;

export interface TimeoutOptions<F = AnyFunction> {
  /** How long a call may take. It needs a target that returns a promise or an async generator. */
  readonly after: IfAsync<F, DurationFields>;
}

export interface TimeoutRule extends Keeps {
  readonly options: TimeoutOptions<this["target"]>;
}

interface Deadline {
  readonly millisecondsLeft: () => number;
  readonly error: () => Error;
}

/**
 * Rejects with a `DOMException` named `TimeoutError` if a call has not finished in time. The target is not stopped.
 *
 * ```js
 * const stuck = timeout(() => new Promise(() => {}), { after: { milliseconds: 1 } });
 * await stuck().catch((error) => error.name); // → "TimeoutError"
 * ```
 */
export const timeout: RuledDecorator<TimeoutRule> = /* @__PURE__ */ inEveryForm(
  "timeout",
  CALLED,
  (target, options: TimeoutOptions, context) => {
    checkSettings(options, ["after"], { milliseconds: "after", ms: "after", timeout: "after" });
    const seconds = waitSeconds(options.after, "after");
    const notAsync = () => cannotServe("timeout", context, "expected an async function");
    if (generatorKind(target) === "sync") throw notAsync();
    const error = () =>
      new DOMException(`${shownName(context)} did not finish in ${seconds} s`, "TimeoutError");

    return intercept(target, function* (call) {
      const start = now();
      const deadline = { millisecondsLeft: () => seconds * 1000 - (now() - start), error };
      const result = call.run();
      if (call.waits) return yield settleBy(deadline, result);
      if (isGenerator(result) && isAsyncIterable(result)) return iterateBy(deadline, result);
      // Only a call shows that `() => fetch(url)` is async, so a sync function cannot be refused sooner.
      throw notAsync();
    });
  },
);

function settleBy(deadline: Deadline, pending: unknown, onLate?: () => void): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const stopTimer = startTimer(Math.max(0, Math.ceil(deadline.millisecondsLeft())), () => {
      onLate?.();
      reject(deadline.error());
    });
    Promise.resolve(pending).finally(stopTimer).then(resolve, reject);
  });
}

/** A timer runs only while the reader waits, so a generator that is abandoned leaves none behind. */
function iterateBy(deadline: Deadline, generator: AnyGenerator): AnyGenerator {
  let hasEnded = false;
  function giveUp(): void {
    // The generator closes when it next comes to a `yield`. By then the reader has had its error.
    markHandled(generator.return());
    generator = emptyGenerator("async");
  }
  return generatorOf("async", function* (request, value) {
    if (hasEnded) return yield generator[request](value);
    hasEnded = true;
    if (request === "next" && deadline.millisecondsLeft() < 0) {
      giveUp();
      throw deadline.error();
    }
    const answer = generator[request](value);
    // A reader that leaves waits for the generator to clean up, however late it is.
    const item = (yield request === "next"
      ? settleBy(deadline, answer, giveUp)
      : answer) as IteratorResult<unknown>;
    hasEnded = item.done === true;
    return item;
  });
}
