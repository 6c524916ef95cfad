// Mirrors printf/compile-printf.ts and printf/bind-slot.ts.
import type { DecimalObject } from "../number/decimal.js";
import type { ParsePrintf, Reference, TextType, Use } from "./parse-printf.js";
import type { CountAbove, IsLiteral } from "./scan.js";
import type {
  AnyValue,
  Demand,
  Malformed,
  Need,
  NumericRule,
  Rule,
  Signature,
  Unchecked,
  Unreadable,
} from "./signature.js";

/** The signature of a `%` template. */
export type CompilePrintf<Text extends string> = Text extends unknown
  ? IsLiteral<Text> extends true
    ? CompileParsed<ParsePrintf<Text>>
    : Unchecked
  : never;

type CompileParsed<Parsed> = [Parsed] extends [Use] ? CompileUses<Parsed> : Malformed<Parsed>;

type CompileUses<Uses extends Use> =
  true extends IsUnion<Uses["reference"]["addressing"]>
    ? Malformed<MixedAddressing<Uses>>
    : Signature<CompileUse<Uses>, CountAbove<Uses["reference"]["argument"]>, never>;

type IsUnion<All, Member = All> = Member extends unknown ? ([All] extends [Member] ? false : true) : never;

type MixedAddressing<Used> =
  Used extends Use<infer Text, Reference<"numbered" | "named">>
    ? Unreadable<Text, "expected all slots to be plain, all numbered or all named">
    : never;

type CompileUse<Used extends Use> = Used extends unknown
  ? Demand<Used["text"], NeedOf<Used["reference"], Used["type"]>>
  : never;

type NeedOf<Source extends Reference, Type> = Need<
  Source["argument"],
  Source["path"],
  SlotRule<Type>,
  Source["addressing"] extends "named" ? true : false
>;

type SlotRule<Type> = Type extends TextType
  ? AnyValue
  : Type extends "c"
    ? Rule<string | number | bigint, "expected one character or its code point">
    : Type extends "*"
      ? Rule<number | bigint, "expected a whole number for the *">
      : Type extends "f" | "F"
        ? Rule<NumericRule["takes"] | DecimalObject, NumericRule["words"]>
        : NumericRule;
