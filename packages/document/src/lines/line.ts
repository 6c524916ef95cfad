import { Styler, type StylerFormat } from "@fmt/core";
import { checkBoolean, checkOptions, checkString, expected } from "@fmt/core/internal";

export interface LineOptions {
  /** A `%` template, a `Format` or a function. Without it, slots are joined by spaces. */
  readonly fmt?: StylerFormat | undefined;
  /** Text that goes before the slots. */
  readonly prefix?: string | undefined;
  /** Whether to skip `fmt`. */
  readonly raw?: boolean | undefined;
}

/** Slots go to a format as arguments, and many more than this would overflow the stack. */
const MAX_FORMATTED_SLOTS = 10_000;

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
  }

  toString(): string {
    return this.#text;
  }
}
