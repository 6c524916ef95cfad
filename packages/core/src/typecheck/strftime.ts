// Mirrors date/parse-pattern.ts.
import type { Directive } from "../date/directives.js";
import type { Count, MaxCount, Next, Skip } from "./scan.js";

/** The first `%` of a pattern that starts none of `Allowed`, with the character after it; or `never` if all do. */
export type UnknownDirective<
  Pattern extends string,
  Allowed extends string = Directive,
  Steps extends Count = [],
> = Steps["length"] extends MaxCount
  ? never
  : Pattern extends `${string}%${infer Flagged}`
    ? Skip<Flagged, "-" | "_" | "0" | "^"> extends `${infer Letter}${infer Rest}`
      ? Letter extends Allowed
        ? UnknownDirective<Rest, Allowed, Next<Steps>>
        : `${Letter}${Rest}` extends `${Allowed}${string}`
          ? UnknownDirective<Rest, Allowed, Next<Steps>>
          : `%${Letter}`
      : "%"
    : never;
