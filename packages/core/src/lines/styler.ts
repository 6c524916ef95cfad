import { expected } from "../input/check.js";
import { errorAt, FormatError } from "../input/format-error.js";
import { fillPrintf } from "../printf/compile-printf.js";
import { printfFor } from "../sprintf.js";
import { argumentsReadBy } from "../template/compiled.js";
import { str } from "../value/conversions.js";
import { literal } from "../value/literal.js";
import { isPlainObject } from "../value/plain-object.js";
import { hasOwnToString } from "../value/to-text.js";
import { Format } from "./slot-stack.js";

/** What a `Styler` formats with: a `%` template, a `Format`, or a function such as one from `compile`. */
// biome-ignore lint/suspicious/noExplicitAny: a function with any parameters must fit, and `(a, b) => …` must compile
export type StylerFormat = string | Format | ((...args: any[]) => unknown);

type Fill = (args: readonly unknown[]) => string;

/**
 * Formats lines for a log. Arguments that do not fit the format are joined by spaces, so no line is lost.
 *
 * ```js
 * const score = new Styler("%s scored %d");
 * [score.feed("Ada", 9), score.feed("Ada")]; // → ["Ada scored 9", "Ada"]
 * ```
 */
export class Styler {
  readonly #fill: Fill | undefined;
  readonly #bound: readonly unknown[];

  /** `bound` arguments go before those of each `feed`. */
  constructor(formatter?: StylerFormat, ...bound: unknown[]) {
    this.#fill = formatter === undefined ? undefined : fillOf(formatter);
    this.#bound = bound;
  }

  /** Joins values by spaces, and writes a last plain object as `key=value` pairs. It never throws. */
  static joinAll(...values: unknown[]): string {
    return join(values);
  }

  /** Formats the arguments, or joins them if that throws. */
  feed(...args: unknown[]): string {
    const values = this.#bound.length === 0 ? args : [...this.#bound, ...args];
    try {
      return (this.#fill ?? join)(values);
    } catch {
      return join(values);
    }
  }
}

function fillOf(formatter: StylerFormat): Fill {
  if (typeof formatter === "function") {
    // A function from `compile` ignores surplus arguments, which would be lost. So would all, if it gives nothing.
    const limit = argumentsReadBy(formatter);
    return (args) => (args.length > limit ? join(args) : str(formatter(...args) ?? join(args)));
  }
  if (typeof formatter !== "string" && !(formatter instanceof Format)) {
    throw new TypeError(expected("the format", "a % template, a Format or a function", formatter));
  }
  const template = String(formatter);
  const hasBraces = /\{[^{}]*\}/.test(template);
  try {
    const bound = printfFor(template);
    if (bound.fields.length > 0) return (args) => fillPrintf(bound, args);
  } catch (error) {
    // In "{:.1%}" the fault is the language, not the slot "%}".
    if (!(error instanceof FormatError && hasBraces)) throw error;
  }
  const rule = hasBraces
    ? "expected a well-formed % template; for one in braces, pass compile(template)"
    : "expected at least one slot, such as %s";
  throw errorAt({ template, start: 0, end: template.length }, "INVALID_TEMPLATE", "Cannot find a slot", rule);
}

function join(values: readonly unknown[]): string {
  return values.flatMap((value, index) => wordsOf(value, index === values.length - 1)).join(" ");
}

function wordsOf(value: unknown, isLast: boolean): string[] {
  try {
    if (!isLast || !isPlainObject(value) || hasOwnToString(value)) return [str(value)];
    return Object.entries(value).map(([key, item]) => `${key}=${wordsOf(item, false)}`);
  } catch {
    // The value's own `toString` or getter threw, and a literal runs neither.
    return [literal(value)];
  }
}
