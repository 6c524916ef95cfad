import { Styler, type StylerFormat } from "@fmt/core";
import {
  brand,
  checkBoolean,
  checkOptions,
  checkString,
  expected,
  isInstance,
  warnOfMisspelt,
} from "@fmt/core/kit";

export interface LineOptions {
  /** A `%` template, a `Format` or a function. Without it, slots are joined by spaces. */
  readonly fmt?: StylerFormat | undefined;
  /** Text that goes before the slots. */
  readonly prefix?: string | undefined;
  /** Whether to skip `fmt`. */
  readonly raw?: boolean | undefined;
}

/** What other libraries call `fmt`. */
export const FMT_SYNONYMS = { format: "fmt", template: "fmt", formatter: "fmt" };

/** Slots go to a format as arguments, and many more than this would overflow the stack. */
const MAX_FORMATTED_SLOTS = 10_000;

let isBranded = false;

/**
 * An array of values, or one value, as a line of text. Values that do not fit `fmt` are joined by spaces.
 * They are read at once, so a later change to them does not show.
 *
 * ```js
 * String(new Line(["a", 1], { fmt: "%s=%d", prefix: "- " })); // → "- a=1"
 * ```
 */
export class Line {
  readonly #text: string;

  constructor(slots: unknown, options: LineOptions = {}) {
    if (slots === undefined) throw new TypeError(expected("slots", "a value or an array of values", slots));
    checkOptions(options);
    warnOfMisspelt(options, ["fmt", "prefix", "raw"], FMT_SYNONYMS);
    const { fmt, prefix = "", raw = false } = options;
    checkString(prefix, "prefix");
    checkBoolean(raw, "raw");
    const styler = new Styler(raw ? undefined : fmt);
    const values: readonly unknown[] = Array.isArray(slots) ? slots : [slots];
    const text =
      values.length <= MAX_FORMATTED_SLOTS
        ? styler.feed(...values)
        : values.map((value) => Styler.joinAll(value)).join(" ");
    this.#text = prefix + text;
    // Lines are many, and to brand each would double their cost.
    if (!isBranded) brand(Line.prototype, "Line");
    isBranded = true;
  }

  /** @internal A line from another copy of this package is an instance too. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "Line");
  }

  toString(): string {
    return this.#text;
  }
}
