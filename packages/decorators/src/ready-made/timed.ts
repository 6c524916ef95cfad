import { type TextStream, timeDeltaString } from "@fmt/core";
import { intercept } from "../call/intercept.js";
import { now } from "../call/timers.js";
import { EVERY_KIND, inEveryForm } from "../decorator/calling-forms.js";
import { checkCallbacks, checkSettings, lineWriter, shownName } from "../decorator/options.js";
import type { FlexDecorator } from "../decorator/types.js";

export interface TimedOptions {
  /** Where the line goes. Standard error by default. */
  readonly stream?: TextStream | undefined;
  /** Takes each timing, in place of the line. */
  readonly report?: ((name: string, seconds: number) => unknown) | undefined;
  /** Tells the time in seconds. */
  readonly clock?: (() => number) | undefined;
}

/**
 * Logs how long each call took, as `name took 12.3msec`, whether it returned or threw.
 *
 * ```js
 * const names = [];
 * timed(Math.sqrt, { report: (name, seconds) => names.push(name) })(4);
 * names; // → ["sqrt"]
 * ```
 */
export const timed: FlexDecorator<TimedOptions | undefined> = /* @__PURE__ */ inEveryForm(
  "timed",
  EVERY_KIND,
  (target, options: TimedOptions = {}, context) => {
    checkSettings(options, ["stream", "report", "clock"], {
      logger: "stream",
      onTiming: "report",
      now: "clock",
    });
    const writeLine = lineWriter(options.stream);
    const {
      report = (name, seconds) => writeLine(`${name} took ${timeDeltaString(seconds)}`),
      clock = () => now() / 1000,
    } = options;
    checkCallbacks({ report, clock });
    const name = shownName(context);
    return intercept(target, function* (call) {
      const start = clock();
      try {
        const outcome = call.follow();
        return call.isPending ? yield outcome : outcome;
      } finally {
        report(name, clock() - start);
      }
    });
  },
);
