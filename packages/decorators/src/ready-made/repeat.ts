import { checkCount } from "@fmt/core/kit";
import type { AnyFunction } from "../base/function-types.js";
import { intercept } from "../call/intercept.js";
import { CALLED, inEveryForm } from "../decorator/calling-forms.js";
import { withShorthand } from "../decorator/options.js";
import type { FlexDecorator } from "../decorator/types.js";

export interface RepeatOptions {
  /** How many calls to make, from 1 to 100,000. */
  readonly times: number;
}

/**
 * Calls its target several times, one after another, and returns the last result. An error ends the run.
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
    const { times } = withShorthand(options, "number", "times");
    checkCount(times, "times", 1);
    return intercept(target, function* ({ run }) {
      for (let done = 1; done < times; done++) yield run();
      return yield run();
    });
  },
);
