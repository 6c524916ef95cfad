import { checkString, expected } from "@fmt/core/kit";
import { pluralOf } from "./plural.js";

/**
 * A noun in its two forms. The plural defaults to the English one, regular or irregular, with the same capitals.
 *
 * ```js
 * [new Word("city").count(2), new Word("child").of(3), new Word("die", "dice").of(1)]; // → ["2 cities", "children", "die"]
 * ```
 */
export class Word {
  readonly singular: string;
  readonly plural: string;

  constructor(singular: string, plural?: string) {
    checkString(singular, "singular");
    if (plural !== undefined) checkString(plural, "plural");
    this.singular = singular;
    this.plural = plural ?? pluralOf(singular);
  }

  /** The form for `n` things: the singular for 1 and -1, else the plural. */
  of(n: number | bigint): string {
    if (typeof n !== "number" && typeof n !== "bigint") {
      throw new TypeError(expected("n", "a number or a bigint", n));
    }
    if (Number.isNaN(n)) throw new RangeError(expected("n", "a count", n));
    return Math.abs(Number(n)) === 1 ? this.singular : this.plural;
  }

  /** `n`, a space, and the form for it. */
  count(n: number | bigint): string {
    const form = this.of(n);
    return `${n} ${form}`;
  }

  /** The singular. */
  toString(): string {
    return this.singular;
  }
}
