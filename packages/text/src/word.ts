import { checkString, expected } from "@fmt/core/internal";

/**
 * A noun in its two forms. The plural defaults to regular English: -s, -es or -ies.
 *
 * ```js
 * [new Word("city").count(2), new Word("mouse", "mice").of(1)]; // → ["2 cities", "mouse"]
 * ```
 */
export class Word {
  readonly singular: string;
  readonly plural: string;

  constructor(singular: string, plural?: string) {
    checkString(singular, "singular");
    if (plural !== undefined) checkString(plural, "plural");
    this.singular = singular;
    this.plural = plural ?? regularPlural(singular);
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

function regularPlural(singular: string): string {
  if (/(?:[b-df-hj-np-tv-z]|qu)y$/i.test(singular)) {
    return singular.slice(0, -1) + (singular.endsWith("Y") ? "IES" : "ies");
  }
  return singular + (/(?:[sxz]|[cs]h)$/i.test(singular) ? "es" : "s");
}
