// Mirrors printf/compile-printf.ts and printf/slot-renderer.ts.
import type { ParsePrintf, Reference, TextType, Use } from "./parse-printf.js";
import type { CountAbove, IsLiteral } from "./scan.js";
import type { AnyValue, Demand, NumericRule, Rule, SignatureOf, Unreadable } from "./signature.js";

/** The signature of a `%` template, or its faults, or `undefined` if it is not checked. */
export type CompilePrintf<Text extends string> = Text extends unknown
  ? IsLiteral<Text> extends true
    ? CompileParsed<ParsePrintf<Text>>
    : undefined
  : never;

type CompileParsed<Parsed> = [Parsed] extends [infer Uses extends Use]
  ? SignatureOf<CompileUse<Uses, Uses["reference"]["addressing"]>, CountAbove<Uses["reference"]["argument"]>>
  : Exclude<Parsed, Use>;

type CompileUse<Used extends Use, Addressings> = Used extends unknown
  ? DemandOf<Used["text"], Used["reference"], SlotRule<Used["type"]>, Addressings>
  : never;

type DemandOf<Text extends string, Source extends Reference, Wanted extends Rule, Addressings> = [
  Addressings,
] extends [Source["addressing"]]
  ? Demand<
      Text,
      Source["argument"],
      Source["path"],
      Wanted,
      Source["addressing"] extends "named" ? true : false
    >
  : Source["addressing"] extends "plain"
    ? never
    : Unreadable<Text, "expected all slots to be plain, all numbered or all named">;

type SlotRule<Type> = Type extends TextType
  ? AnyValue
  : Type extends "c"
    ? Rule<string | number | bigint, "expected one character or its code point">
    : Type extends "*"
      ? Rule<number | bigint, "expected a whole number for the *">
      : NumericRule;
