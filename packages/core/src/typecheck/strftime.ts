// Mirrors date/strftime.ts.
import type { Containing, Count, MaxCount, Next, Skip } from "./scan.js";

/** The keys of `C_DIRECTIVES` that are one character. */
type Letters = "aAbBcCdDefFgGhHIjklLmMnpPrRsStTuUVwWxXyYzZ%";
type LongDirective = ":z" | "3f" | "OB" | "Ob";

/** The first `%` of a pattern that starts no directive, with the character after it; or `never` if all do. */
export type UnknownDirective<
  Pattern extends string,
  Steps extends Count = [],
> = Steps["length"] extends MaxCount
  ? never
  : Pattern extends `${string}%${infer Flagged}`
    ? Skip<Flagged, "-" | "_" | "0" | "^"> extends `${infer Letter}${infer Rest}`
      ? Letters extends Containing<Letter>
        ? UnknownDirective<Rest, Next<Steps>>
        : `${Letter}${Rest}` extends `${LongDirective}${string}`
          ? UnknownDirective<Rest, Next<Steps>>
          : `%${Letter}`
      : "%"
    : never;
