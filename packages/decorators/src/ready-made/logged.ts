import type { TextStream } from "@fmt/core";
import { checkString, literal, processWide } from "@fmt/core/kit";
import type { Call } from "../call/call.js";
import { intercept } from "../call/intercept.js";
import { EVERY_KIND, inEveryForm } from "../decorator/calling-forms.js";
import { checkSettings, lineWriter, shownName, withShorthand } from "../decorator/options.js";
import type { FlexDecorator } from "../decorator/types.js";

export interface LoggedOptions {
  /** Stands in the log for the target's name. */
  readonly label?: string | undefined;
  /** Where the lines go. Standard error by default. */
  readonly stream?: TextStream | undefined;
}

/** How many logged calls are on the stack, whichever copy of this package they went through. */
interface Nesting {
  depth: number;
}

function followNested(call: Call, nesting: Nesting): unknown {
  nesting.depth++;
  try {
    return call.follow();
  } finally {
    nesting.depth--;
  }
}

function listed(args: readonly unknown[]): string {
  let list = args.length > 0 ? literal(args[0]) : "";
  for (let index = 1; index < args.length; index++) list += `, ${literal(args[index])}`;
  return list;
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
    const settings = withShorthand(options, "string", "label");
    checkSettings(settings, ["label", "stream"], { name: "label", prefix: "label", logger: "stream" });
    const { label = shownName(context), stream } = settings;
    checkString(label, "label");
    const writeLine = lineWriter(stream);
    const nesting = processWide<Nesting>("decorators/nesting", () => ({ depth: 0 }));
    return intercept(target, function* (call) {
      const start = "  ".repeat(nesting.depth) + label;
      writeLine(`${start}(${listed(call.args)})`);
      let result: unknown;
      try {
        result = followNested(call, nesting);
        if (call.isPending) result = yield result;
      } catch (error) {
        writeLine(`${start} threw ${literal(error)}`);
        throw error;
      }
      writeLine(`${start} returned ${literal(result)}`);
      return result;
    });
  },
);
