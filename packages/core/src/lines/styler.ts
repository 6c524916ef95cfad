import type { BoundTemplate } from "../field/fill.js";
import { expected } from "../input/check.js";
import { showControls } from "../input/describe.js";
import { errorAt, FormatError } from "../input/format-error.js";
import { fillPrintf, plainPrintf } from "../printf/compile-printf.js";
import { processWide } from "../runtime/process-wide.js";
import { warn, warnOnce } from "../runtime/warn.js";
import { wholeOf } from "../spec/cannot-format.js";
import { argumentsReadBy } from "../template/compiled.js";
import { str } from "../value/conversions.js";
import { literal } from "../value/literal.js";
import { isPlainObject } from "../value/plain-object.js";
import { hasOwnText } from "../value/to-text.js";
import { Format } from "./slot-stack.js";

/** What a `Styler` formats with: a `%` template, a `Format`, or a function such as one from `compile`. */
// biome-ignore lint/suspicious/noExplicitAny: a function with any parameters must fit, and `(a, b) => …` must compile
export type StylerFormat = string | Format | ((...args: any[]) => unknown);

type Fill = (args: readonly unknown[]) => string;

/**
 * Formats lines for a log. Arguments that do not fit the format are joined by spaces, so no line is lost.
 * What a function throws goes to `console.warn`, once for each function.
 *
 * ```js
 * const score = new Styler("%s scored %d");
 * [score.feed("Ada", 9), score.feed("Ada")]; // → ["Ada scored 9", "Ada"]
 * ```
 */
export class Styler {
  readonly #fill: Fill;
  readonly #bound: readonly unknown[];

  /** `bound` arguments go before those of each `feed`. */
  constructor(formatter?: StylerFormat, ...bound: unknown[]) {
    this.#fill = formatter === undefined ? join : fillOf(formatter);
    this.#bound = bound;
  }

  /** Joins values by spaces, and writes a last plain object as `key=value` pairs. It never throws. */
  static joinAll(...values: unknown[]): string {
    return join(values);
  }

  /** Formats the arguments, or joins them if they do not fit. */
  feed(...args: unknown[]): string {
    return this.#fill(this.#bound.length === 0 ? args : [...this.#bound, ...args]);
  }
}

function fillOf(formatter: StylerFormat): Fill {
  if (typeof formatter === "function") return functionFill(formatter);
  if (typeof formatter !== "string" && !(formatter instanceof Format)) {
    throw new TypeError(expected("the format", "a % template, a Format or a function", formatter));
  }
  return templateFill(String(formatter));
}

function functionFill(format: (...args: unknown[]) => unknown): Fill {
  // A function from `compile` ignores surplus arguments, which would be lost. So would all, if it gives nothing.
  const limit = argumentsReadBy(format);
  return (args) => {
    try {
      return args.length > limit ? join(args) : str(format(...args) ?? join(args));
    } catch (error) {
      warnOfThrow(format, error);
      return join(args);
    }
  };
}

function warnOfThrow(format: object, error: unknown): void {
  const reported = processWide("formats that threw", () => new WeakSet<object>());
  if (reported.has(format)) return;
  reported.add(format);
  warn(joinedBecause("its format", error));
}

function templateFill(template: string): Fill {
  const hasBraces = /\{[^{}]*\}/.test(template);
  try {
    const bound = plainPrintf(template);
    if (bound.fields.length > 0) return (args) => fillOrJoin(template, bound, args);
  } catch (error) {
    // In "{:.1%}" the fault is the language, not the slot "%}".
    if (!(error instanceof FormatError && hasBraces)) throw error;
  }
  const rule = hasBraces
    ? "expected a well-formed % template; for one in braces, pass compile(template)"
    : "expected at least one slot, such as %s";
  throw errorAt(wholeOf(template), "INVALID_TEMPLATE", "Cannot find a slot", rule);
}

function fillOrJoin(template: string, bound: BoundTemplate, args: readonly unknown[]): string {
  try {
    return fillPrintf(template, bound, args);
  } catch (error) {
    // Values that do not fit are expected. Any other error comes from a value's own code.
    if (!(error instanceof FormatError)) warnOnce(`format ${template}`, joinedBecause("a value", error));
    return join(args);
  }
}

function joinedBecause(culprit: string, error: unknown): string {
  return `A line's values are joined by spaces, since ${culprit} threw ${showControls(wordsOf(error, false).join(""))}`;
}

function join(values: readonly unknown[]): string {
  return values.flatMap((value, index) => wordsOf(value, index === values.length - 1)).join(" ");
}

function wordsOf(value: unknown, isLast: boolean): string[] {
  try {
    if (!isLast || !isPlainObject(value) || hasOwnText(value)) return [str(value)];
    return Object.entries(value).map(([key, item]) => `${key}=${wordsOf(item, false)}`);
  } catch {
    // The value's own `toString` or getter threw, and a literal runs neither.
    return [literal(value)];
  }
}
