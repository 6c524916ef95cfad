import type { DurationFields } from "@fmt/core";
import { checkCount, waitSeconds } from "@fmt/core/kit";
import type { AnyFunction, IfAsync } from "../base/function-types.js";
import { intercept } from "../call/intercept.js";
import { Turns } from "../call/turns.js";
import { CALLED, cannotServe, inEveryForm } from "../decorator/calling-forms.js";
import { checkSettings } from "../decorator/options.js";
import { stateAt } from "../decorator/place-state.js";
import type { Keeps, RuledDecorator } from "../decorator/types.js";
import { generatorKind } from "../wrapper/declared.js";

export interface RateLimitOptions<F = AnyFunction> {
  /** How many calls may start in any window. */
  readonly calls: number;
  /** The length of the window. It needs a target that returns a promise, or is an async generator. */
  readonly per: IfAsync<F, DurationFields>;
}

export interface RateLimitRule extends Keeps {
  readonly options: RateLimitOptions<this["target"]>;
}

const PEERS_WORDS = {
  limit: "calls",
  max: "calls",
  intervalCap: "calls",
  interval: "per",
  window: "per",
  windowMs: "per",
  period: "per",
} as const;

/**
 * Makes calls wait their turn, in order, so that no more than `calls` of them start in any window of length `per`.
 * A method has one limit for all instances.
 *
 * ```js
 * const send = rateLimit(async (text) => text, { calls: 2, per: { milliseconds: 5 } });
 * await Promise.all([send("a"), send("b"), send("c")]); // → ["a", "b", "c"]
 * ```
 */
export const rateLimit: RuledDecorator<RateLimitRule> = /* @__PURE__ */ inEveryForm(
  "rateLimit",
  CALLED,
  (target, options: RateLimitOptions, context) => {
    checkSettings(options, ["calls", "per"], PEERS_WORDS);
    const { calls, per } = options;
    checkCount(calls, "calls", 1, Infinity);
    const seconds = waitSeconds(per, "per");
    const kind = generatorKind(target);
    const notAsync = () => cannotServe("rateLimit", context, "expected an async function");
    if (kind === "sync") throw notAsync();
    const turns = stateAt(context, options, () => new Turns(calls, seconds * 1000));

    return intercept(target, function* (call) {
      // A generator starts when it is first read, so that is when it joins the queue.
      if (kind === "async") yield Promise.resolve();
      const result = turns.take(() => {
        const started = call.run();
        // Only a call shows that `() => fetch(url)` is async, so a sync function cannot be refused sooner.
        if (!call.waits) throw notAsync();
        return started;
      });
      return kind === "async" ? yield result : result;
    });
  },
);
