// What the parsers get from string methods and arithmetic at run time.

export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

export type Containing<Part extends string> = `${string}${Part}${string}`;

/** `Text` up to its first `Stop`, or all of it. */
export type Before<Text extends string, Stop extends string> = Text extends `${infer Head}${Stop}${string}`
  ? Head
  : Text;

/** `Text` without the run of `Characters` that it starts with. */
export type Skip<Text extends string, Characters extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Characters
    ? Skip<Rest, Characters>
    : Text
  : Text;

/** A text in two parts. A tuple would cost the compiler far more, with all the methods of an array. */
export interface Split<Head extends string, Rest extends string> {
  head: Head;
  rest: Rest;
}

/**
 * Splits `Text` at the `Close` that matches an `Open` just before it, or gives `false` if there is none.
 * No parser here gives `undefined`, which without `strictNullChecks` would match every type.
 */
export type ToClosing<
  Text extends string,
  Open extends string,
  Close extends string,
  Read extends string = "",
  Depth extends Count = [],
> = Text extends `${infer Head}${Close}${infer Rest}`
  ? Head extends `${infer Plain}${Open}${infer Inner}`
    ? ToClosing<`${Inner}${Close}${Rest}`, Open, Close, `${Read}${Plain}${Open}`, Next<Depth>>
    : Depth extends [unknown, ...infer Outer]
      ? ToClosing<Rest, Open, Close, `${Read}${Head}${Close}`, Outer>
      : Split<`${Read}${Head}`, Rest>
  : false;

/** The number that `Text` spells if it is all digits; otherwise `false`. */
export type ToIndex<Text extends string> = Text extends `${Digit}${string}`
  ? Skip<Text, Digit> extends ""
    ? Skip<Text, "0"> extends `${infer Index extends number}`
      ? Index
      : 0
    : false
  : false;

/** False for `string`, and for a pattern such as `${string}!`: as keys, those make an index signature. */
export type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, never> ? false : true;

/** Types cannot add, so a number that grows is the length of a tuple. */
export type Count = unknown[];

export type Next<Counted extends Count> = [...Counted, unknown];

/** The compiler fails on a long loop, so ours stop here and leave the template to the run time. */
export type MaxCount = 400;

/** The least count that is above each of `Indexes`, or any count if that is past the limit. */
export type CountAbove<Indexes, Counted extends Count = []> = [Indexes] extends [never]
  ? Counted
  : Counted["length"] extends MaxCount
    ? Count
    : CountAbove<Exclude<Indexes, Counted["length"]>, Next<Counted>>;
