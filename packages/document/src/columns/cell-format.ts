import type { Formatter } from "@fmt/core";
import { readDecimal, readSpec } from "@fmt/core/kit";

/** The setting `format` of a column, ready for use. */
export interface CellFormat {
  /**
   * The numbers that it writes without loss. A spec takes `"decimals"` under `f F %`, `"integers"` under types such as
   * `d`, and else `"numbers"`. A function was written for the column's `"cells"`. With no format, `"any"` will do.
   */
  readonly takes: "decimals" | "integers" | "numbers" | "cells" | "any";
  /** Whether all its numbers have as many characters after their point. */
  readonly hasFixedDecimals: boolean;
  /** The digits that its spec asks for. */
  readonly precision: number | undefined;
  /** The decimal mark that it writes. */
  point(): string;
  /** What the column shows for a value. */
  write(value: unknown, row: unknown): unknown;
}

export type FormatFunction = (value: unknown, row: unknown) => unknown;

const DECIMAL_TYPES = ["f", "F", "%"];
const INTEGER_TYPES = ["d", "b", "o", "x", "X", "c"];
/** The types that follow no locale, unless the spec has an `L` before them. */
const UNLOCALISED_TYPES = ["", "e", "E", "g", "G", "si", "sib", "iec", ...DECIMAL_TYPES, ...INTEGER_TYPES];

export const NO_FORMAT: CellFormat = {
  takes: "any",
  hasFixedDecimals: false,
  precision: undefined,
  point: () => ".",
  write: (value) => value,
};

export function cellFormat(
  format: string | FormatFunction | undefined,
  formatter: Formatter | undefined,
): CellFormat {
  if (format === undefined) return NO_FORMAT;
  const localPoint = () => /(?<=1)\D(?=5)/.exec(readSpec(".1Lf", formatter).write(1.5))?.[0] ?? ".";
  if (typeof format === "function") {
    const write: FormatFunction = (value, row) => format(value, row);
    return { takes: "cells", hasFixedDecimals: false, precision: undefined, point: localPoint, write };
  }

  const spec = readSpec(format, formatter);
  const takes = DECIMAL_TYPES.includes(spec.type)
    ? "decimals"
    : INTEGER_TYPES.includes(spec.type)
      ? "integers"
      : "numbers";
  const precision = /\.(\d+)\D*$/.exec(format)?.[1];
  const isLocalised = !UNLOCALISED_TYPES.includes(spec.type) || format.endsWith(`L${spec.type}`);
  return {
    takes,
    hasFixedDecimals: takes === "integers" || (takes === "decimals" && precision !== undefined),
    precision: precision === undefined ? undefined : Number(precision),
    point: isLocalised ? localPoint : NO_FORMAT.point,
    write: (value) =>
      spec.write(takes === "decimals" && typeof value === "string" ? (readDecimal(value) ?? value) : value),
  };
}
