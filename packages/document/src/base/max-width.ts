import { checkCount, expected, outputStream } from "@fmt/core/kit";

/** A number of terminal columns, or `"terminal"` for those of standard output. */
export type MaxWidth = number | "terminal";

interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** Reads a limit in columns. No limit is `Infinity`. */
export function readLimit(limit: number | undefined, name: string): number {
  if (limit === undefined || limit === Infinity) return Infinity;
  checkCount(limit, name, 1);
  return limit;
}

/** Reads the option `maxWidth` of a table or a panel. */
export function readMaxWidth(maxWidth: MaxWidth | undefined): number {
  if (maxWidth === "terminal") return terminalWidth();
  if (typeof maxWidth === "string") {
    throw new TypeError(expected("maxWidth", 'a number or "terminal"', maxWidth));
  }
  return readLimit(maxWidth, "maxWidth");
}

function terminalWidth(): number {
  const { isTTY, columns = 0 } = outputStream(undefined, "stdout") as Terminal;
  // A pseudo-terminal that nobody has given a size reports 0 columns.
  return isTTY && columns > 0 ? columns : Infinity;
}
