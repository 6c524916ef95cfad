import type { TextStream } from "@fmt/core";
import { checkString, literal } from "@fmt/core/kit";
import { intercept } from "../call/intercept.js";
import { EVERY_KIND, inEveryForm } from "../decorator/calling-forms.js";
import { lineWriter, shownName, withShorthand } from "../decorator/options.js";
import type { FlexDecorator } from "../decorator/types.js";

export interface LoggedOptions {
  /** Stands in the log for the target's name. */
  readonly label?: string | undefined;
  /** Where the lines go. Standard error by default. */
  readonly stream?: TextStream | undefined;
}

/** How many logged calls are on the stack. */
let depth = 0;

function nested(run: () => unknown): unknown {
  depth++;
  try {
    return run();
  } finally {
    depth--;
  }
}

/**
 * Logs the arguments of each call, then its result or error. Calls made during it, before any `await`, are indented.
 *
 * ```js
 * const lines = [];
 * logged(Math.max, { stream: { write: (line) => lines.push(line) } })(1, 2);
 * lines; // → ["max(1, 2)\n", "max returned 2\n"]
 * ```
 */
export const logged: FlexDecorator<string | LoggedOptions | undefined> = /* @__PURE__ */ inEveryForm(
  "logged",
  EVERY_KIND,
  (target, options: string | LoggedOptions = {}, context) => {
    const { label = shownName(context), stream } = withShorthand(options, "string", "label");
    checkString(label, "label");
    const writeLine = lineWriter(stream);
    return intercept(target, function* ({ args, run }) {
      const start = "  ".repeat(depth) + label;
      writeLine(`${start}(${args.map((arg) => literal(arg)).join(", ")})`);
      let result: unknown;
      try {
        result = yield nested(run);
      } catch (error) {
        writeLine(`${start} threw ${literal(error)}`);
        throw error;
      }
      writeLine(`${start} returned ${literal(result)}`);
      return result;
    });
  },
);
