import type { TextStream } from "@fmt/core";
import { checkString } from "@fmt/core/kit";
import { intercept } from "../call/intercept.js";
import { EVERY_KIND, type FlexDecoratorContext, inEveryForm } from "../decorator/calling-forms.js";
import { lineWriter, shownName, withShorthand } from "../decorator/options.js";
import type { FlexDecorator } from "../decorator/types.js";

export interface DeprecatedOptions {
  /** What to add to the warning, such as what to use instead. */
  readonly message?: string | undefined;
  /** Where the warning goes. Standard error by default. */
  readonly stream?: TextStream | undefined;
}

/** The messages given so far at each place. A field is decorated anew for each instance, with one context. */
const warnings = /* @__PURE__ */ new WeakMap<FlexDecoratorContext, Set<string>>();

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
    const { message = "", stream } = withShorthand(options, "string", "message");
    checkString(message, "message");
    const writeLine = lineWriter(stream);
    const warned = warnings.get(context) ?? new Set();
    warnings.set(context, warned);
    // biome-ignore lint/correctness/useYield: waiting would start a lazy thenable, such as a query builder
    return intercept(target, function* ({ run }) {
      if (!warned.has(message)) {
        warned.add(message);
        writeLine(`${shownName(context)} is deprecated${message && `: ${message}`}`);
      }
      return run();
    });
  },
);
