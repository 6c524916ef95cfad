import { readDecimal } from "@fmt/core/kit";
import type { CellFormat } from "./cell-format.js";
import {
  dividedBy,
  type Exact,
  exactOf,
  isEqual,
  MAX_DIGITS,
  plus,
  rounded,
  toNumber,
  toNumeral,
} from "./exact.js";

/** How many more decimals than its cells a mean is worked out to: well past what a double holds. */
const GUARD_DIGITS = 40;
/** The significant digits of a mean that no format rounds, about as many as a double shows. */
const MEAN_DIGITS = 16;

/** The exact sum of a column's numbers, in memory that does not grow with their count. */
export class Sum {
  #count = 0;
  /** One sum for each exponent, so that adding a cell scales nothing. */
  readonly #units = new Map<number, bigint>();
  /** What the infinities and NaNs add up to, or 0. */
  #nonFinite = 0;
  #hasOnlyNumbers = true;
  /** Whether some number is shown with an exponent, and so stands for no exact count or amount. */
  #isApproximate = false;
  /** A cell of the type that can hold the total: a decimal object, else a number, else a bigint. */
  #model: unknown;

  /** Returns false for a value with too many digits. */
  add(value: unknown): boolean {
    this.#count++;
    if (typeof value === "object" || typeof this.#model === "bigint") this.#model = value;
    this.#model ??= value;
    if (typeof value !== "number") this.#hasOnlyNumbers = false;
    else if (!Number.isFinite(value)) {
      this.#nonFinite += value;
      return true;
    } else this.#isApproximate ||= isShownWithExponent(value);

    const exact = exactOf(value);
    if (exact) this.#units.set(exact.exponent, (this.#units.get(exact.exponent) ?? 0n) + exact.units);
    return exact !== undefined;
  }

  /** The sum, as a value for `format`. */
  total(format: CellFormat): unknown {
    if (this.#nonFinite !== 0) return this.#nonFinite;
    const sum = this.#exact();
    const number = toNumber(sum);
    const staysNumber = this.#hasOnlyNumbers && (this.#isApproximate || holdsExactly(number, sum));
    return staysNumber && format.takes !== "integers" ? number : this.#valueFor(format, sum, -sum.exponent);
  }

  /** The mean, as a value for `format`. Undefined where there is no cell. */
  mean(format: CellFormat): unknown {
    if (this.#count === 0) return undefined;
    if (this.#nonFinite !== 0) return this.#nonFinite;
    const sum = this.#exact();
    const mean = dividedBy(sum, this.#count, GUARD_DIGITS + Math.min(format.precision ?? 0, MAX_DIGITS));
    if (format.takes === "integers") return rounded(mean, 0).units;
    if (this.#hasOnlyNumbers) return toNumber(mean);
    if (format.hasFixedDecimals) return this.#valueFor(format, mean, 0);
    const wholeDigits = String(mean.units).replace("-", "").length + mean.exponent;
    const shortened = rounded(mean, Math.min(sum.exponent - 2, wholeDigits - MEAN_DIGITS));
    return this.#valueFor(format, shortened, -sum.exponent);
  }

  #exact(): Exact {
    // From the highest exponent down, each step scales by no more than the gap to the next.
    const parts = Array.from(this.#units, ([exponent, units]) => ({ units, exponent }));
    return parts.sort((a, b) => b.exponent - a.exponent).reduce(plus, { units: 0n, exponent: 0 });
  }

  /** The form of `exact` that loses least under `format`. `cellDecimals` are the most that a cell has. */
  #valueFor({ takes }: CellFormat, exact: Exact, cellDecimals: number): unknown {
    // "1.50" and "2.50" make "4.00", but numbers have no zeros at their end.
    const numeral = toNumeral(exact, this.#hasOnlyNumbers ? 0 : cellDecimals);
    switch (takes) {
      case "any":
        return numeral;
      case "decimals":
        return readDecimal(numeral);
      case "integers":
        return rounded(exact, 0).units;
      case "numbers":
        return numeral.includes(".") || Number.isSafeInteger(toNumber(exact))
          ? toNumber(exact)
          : BigInt(numeral);
      case "cells":
        return likeCell(this.#model, exact, numeral);
    }
  }
}

function isShownWithExponent(number: number): boolean {
  const magnitude = Math.abs(number);
  return magnitude > Number.MAX_SAFE_INTEGER || (magnitude > 0 && magnitude < 1e-4);
}

function holdsExactly(number: number, exact: Exact): boolean {
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && isEqual(exactOf(number) as Exact, exact);
}

function likeCell(model: unknown, exact: Exact, numeral: string): unknown {
  if (typeof model === "bigint") return rounded(exact, 0).units;
  if (typeof model !== "object" || model === null) return toNumber(exact);
  // Every library of decimals makes one from a numeral.
  const Class = model.constructor as (new (numeral: string) => unknown) | undefined;
  return Class === undefined || Class.name === "Object" ? readDecimal(numeral) : new Class(numeral);
}
