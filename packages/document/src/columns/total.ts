import { isNumber } from "../cells/cell.js";
import type { CellFormat } from "./cell-format.js";
import { type Exact, exactOf, isLess, MAX_DIGITS } from "./exact.js";
import { Sum } from "./sum.js";

export type TotalName = "sum" | "mean" | "min" | "max";
export type TotalFunction = (values: unknown[]) => unknown;

/** The setting `total` of a column, while its rows go by. Only that of a function keeps the values. */
export interface Total {
  /** Takes in a value that is not empty. If it cannot, it returns what it expected. */
  add(value: unknown, isNumeric: boolean): string | undefined;
  /** A value for the column's format, or nothing for an empty cell. */
  result(): unknown;
}

const NUMERIC = 'a number, a bigint or a decimal (a numeral in a string needs a format such as ".2f")';
const WITHIN_LIMIT = `a number of at most ${MAX_DIGITS} digits`;

export const TOTALS: Readonly<Record<TotalName, (format: CellFormat) => Total>> = {
  sum: (format) => summing((sum) => sum.total(format)),
  mean: (format) => summing((sum) => sum.mean(format)),
  min: () => extreme(comesBefore),
  max: () => extreme((a, b) => comesBefore(b, a)),
};

export function totalOf(total: TotalName | TotalFunction, format: CellFormat): Total {
  if (typeof total === "string") return TOTALS[total](format);
  const values: unknown[] = [];
  return { add: (value) => void values.push(value), result: () => total(values) };
}

function summing(result: (sum: Sum) => unknown): Total {
  const sum = new Sum();
  return {
    add: (value, isNumeric) => (!isNumeric ? NUMERIC : sum.add(value) ? undefined : WITHIN_LIMIT),
    result: () => result(sum),
  };
}

/** The value that beats all others. As in `Math.min`, a NaN beats any. */
function extreme(beats: (value: unknown, best: unknown) => boolean): Total {
  let best: unknown;
  return {
    add(value, isNumeric) {
      const isDate = value instanceof Date;
      if (best !== undefined && isDate !== best instanceof Date) {
        return isDate ? "a number, like the cells above it" : "a Date, like the cells above it";
      }
      if (!isDate && !isNumeric) return `a Date, ${NUMERIC}`;
      if (!isDate && !isNumber(value) && !exactOf(value)) return WITHIN_LIMIT;
      if (best === undefined || Number.isNaN(isDate ? value.getTime() : value) || beats(value, best))
        best = value;
      return undefined;
    },
    result: () => best,
  };
}

function comesBefore(a: unknown, b: unknown): boolean {
  if (a instanceof Date || (isNumber(a) && isNumber(b))) return (a as number) < (b as number);
  // A decimal lies between the infinities, as 0 does.
  const isNonFinite = (value: unknown) => typeof value === "number" && !Number.isFinite(value);
  if (isNonFinite(a)) return (a as number) < 0;
  if (isNonFinite(b)) return (b as number) > 0;
  return isLess(exactOf(a) as Exact, exactOf(b) as Exact);
}
