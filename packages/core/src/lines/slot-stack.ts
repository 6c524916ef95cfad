import { checkChoice, checkString } from "../input/check.js";
import { warnOfMisspelt } from "../input/misspelt.js";
import { brand, isInstance } from "../runtime/brand.js";
import {
  dressSlot,
  formatSpecification,
  type SlotAffixes,
  splitOptions,
  verbatim,
  type WithOptions,
} from "./format-specification.js";
import { sidesOf, type Wrapper } from "./wraps.js";

export interface FormatOptions {
  /** `"-"` aligns every width slot left. */
  readonly mode?: "" | "-" | undefined;
  /** Text inside the wrappers of each width slot, before it. */
  readonly prefix?: string | undefined;
  /** Text that ends the template. */
  readonly suffix?: string | undefined;
  /** Text between slots. Default: a space. */
  readonly sep?: string | undefined;
}

/**
 * A stack of slots that makes a `%` template. Leading strings wrap every width slot. From the first number on,
 * a number is a width slot and a string is a piece of the template.
 *
 * ```js
 * String(new Format("`", 6, "|", 4, { mode: "-" })); // → "`%-6s` | `%-4s`"
 * ```
 */
export class Format {
  readonly #wrappers: readonly Wrapper[];
  readonly #mode: "" | "-";
  readonly #prefix: string;
  readonly #suffix: string;
  readonly #separator: string;
  #slots: string[] = [];

  constructor(...parts: WithOptions<Wrapper | number, FormatOptions>) {
    const { items, options } = splitOptions<Wrapper | number, FormatOptions>(parts);
    warnOfMisspelt(options, ["mode", "prefix", "suffix", "sep"], { separator: "sep", delimiter: "sep" });
    const { mode = "", prefix = "", suffix = "", sep = " " } = options;
    checkChoice(mode, "mode", ["", "-"]);
    checkString(prefix, "prefix");
    this.#mode = mode;
    this.#prefix = prefix;
    this.#suffix = verbatim(suffix, "suffix");
    this.#separator = verbatim(sep, "sep");

    const firstWidth = items.findIndex((item) => typeof item === "number");
    const slots = firstWidth < 0 ? [] : items.splice(firstWidth);
    this.#wrappers = (items as Wrapper[]).map(sidesOf);
    for (const slot of slots) {
      if (typeof slot === "number") this.pushWrapped(slot);
      else this.push(slot as string);
    }
    brand(this, "Format");
  }

  /** @internal A `Format` from another copy of this package is an instance too. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "Format");
  }

  /** Adds a piece of template, such as `"%d"`, inside its own wrappers only. */
  push(slot: string, ...rest: WithOptions<Wrapper, SlotAffixes>): this {
    checkString(slot, "slot");
    const { items: wrappers, options } = splitOptions<Wrapper, SlotAffixes>(rest);
    warnOfMisspelt(options, ["prefix", "suffix"]);
    this.#slots.push(dressSlot(slot, wrappers, options));
    return this;
  }

  /** Adds a `%s` slot of a width. Its own wrappers go inside the common ones. */
  pushWrapped(width: number, ...wrappers: readonly Wrapper[]): this {
    const options = { mode: this.#mode, innerPrefix: this.#prefix };
    this.#slots.push(formatSpecification(width, ...wrappers, ...this.#wrappers, options));
    return this;
  }

  /** Removes every slot, and keeps the settings. */
  clear(): this {
    this.#slots = [];
    return this;
  }

  /** The template. */
  toString(): string {
    return this.#slots.join(this.#separator) + this.#suffix;
  }
}
