import type { TextStream } from "@fmt/core";
import { checkString } from "@fmt/core/kit";
import { intercept } from "../call/intercept.js";
import { EVERY_KIND, inEveryForm } from "../decorator/calling-forms.js";
import { checkSettings, lineWriter, shownName, withShorthand } from "../decorator/options.js";
import { stateAt } from "../decorator/place-state.js";
import type { FlexDecorator } from "../decorator/types.js";

export interface DeprecatedOptions {
  /** What to add to the warning, such as what to use instead. */
  readonly message?: string | undefined;
  /** Where the warning goes. Standard error by default. */
  readonly stream?: TextStream | undefined;
}

/**
 * Warns the first time that its target is called, whichever instance it is called on.
 *
 * ```js
 * const lines = [];
 * const old = deprecated(Math.abs, { message: "use size", stream: { write: (line) => lines.push(line) } });
 * [old(-1), old(-2), lines]; // → [1, 2, ["abs is deprecated: use size\n"]]
 * ```
 */
export const deprecated: FlexDecorator<string | DeprecatedOptions | undefined> = /* @__PURE__ */ inEveryForm(
  "deprecated",
  EVERY_KIND,
  (target, options: string | DeprecatedOptions = {}, context) => {
    const settings = withShorthand(options, "string", "message");
    checkSettings(settings, ["message", "stream"], { reason: "message", msg: "message" });
    const { message = "", stream } = settings;
    checkString(message, "message");
    const writeLine = lineWriter(stream);
    const warning = stateAt(context, message, () => ({ isGiven: false }));
    // biome-ignore lint/correctness/useYield: waiting would start a lazy thenable, such as a query builder
    return intercept(target, function* (call) {
      if (!warning.isGiven) {
        warning.isGiven = true;
        writeLine(`${shownName(context)} is deprecated${message && `: ${message}`}`);
      }
      return call.run();
    });
  },
);
