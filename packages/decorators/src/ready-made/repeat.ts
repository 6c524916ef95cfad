import { checkCount } from "@fmt/core/kit";
import type { AnyFunction } from "../base/function-types.js";
import { intercept } from "../call/intercept.js";
import { CALLED, inEveryForm } from "../decorator/calling-forms.js";
import { checkSettings, withShorthand } from "../decorator/options.js";
import type { FlexDecorator } from "../decorator/types.js";

export interface RepeatOptions {
  /** How many calls to make, from 1 to 100,000. */
  readonly times: number;
}

/**
 * Calls its target several times, one after another, and returns the last result. An error ends the run. A
 * generator is run to its end each time, and the caller gets the items of the last.
 *
 * ```js
 * let count = 0;
 * repeat(() => ++count, 3)(); // → 3
 * ```
 */
export const repeat: FlexDecorator<number | RepeatOptions, AnyFunction> = /* @__PURE__ */ inEveryForm(
  "repeat",
  CALLED,
  (target, options: number | RepeatOptions) => {
    const settings = withShorthand(options, "number", "times");
    checkSettings(settings, ["times"], { count: "times" });
    const { times } = settings;
    checkCount(times, "times", 1);
    return intercept(target, function* (call) {
      for (let done = 1; done < times; done++) yield call.drain();
      return yield call.follow();
    });
  },
);
