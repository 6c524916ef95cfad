import { FormatError, Formatter } from "@fmt/core";

/** A value as python/formatting.py writes it. */
export type Value = { readonly number: string } | { readonly bigint: string } | { readonly string: string };

export interface TemplateCase {
  readonly template: string;
  readonly args: readonly Value[];
  /** `null` where CPython raises. */
  readonly expect: string | null;
}

export const formatter: Formatter = new Formatter({ width: "codepoints" });

export function decode(value: Value): number | bigint | string {
  return "number" in value ? Number(value.number) : "bigint" in value ? BigInt(value.bigint) : value.string;
}

/** What `compute` returns, or `null` for a `FormatError`. Any other error is a fault of ours. */
export function answer(compute: () => string): string | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof FormatError) return null;
    throw error;
  }
}
