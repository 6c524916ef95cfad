import type { parsePattern } from "@fmt/core/kit";

/** A language's names and layouts, as a pattern is parsed with them. */
export type DateWords = NonNullable<NonNullable<Parameters<typeof parsePattern>[1]>["locale"]>;

/** What `%c`, `%x` or `%X` stands for. */
export type Layout = ReturnType<DateWords["time"]>;

/** A part of a pattern that is written, or read, in one step. */
export type Piece = ReturnType<typeof parsePattern>[number];

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Letter case by a language's rules: in Turkish, the capital of i is İ. */
export function casesOf(tag: string): Pick<DateWords, "upperCase" | "lowerCase"> {
  return {
    upperCase: (text) => text.toLocaleUpperCase(tag),
    lowerCase: (text) => text.toLocaleLowerCase(tag),
  };
}
