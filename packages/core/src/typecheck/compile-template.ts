// Mirrors template/compile-template.ts, with a signature in place of the function that fills the template.
import type { CanSuit } from "./can-suit.js";
import type { CompileNestedSpec, CompileSpec } from "./compile-spec.js";
import type { Field, Name, ParseTemplate, Template } from "./parse-template.js";
import type { Containing, Count, CountAbove, IsLiteral, Next } from "./scan.js";
import type {
  AnyValue,
  Demand,
  Malformed,
  Need,
  Rule,
  Signature,
  Unchecked,
  Unreadable,
} from "./signature.js";

/** The signature of a template in braces. */
export type CompileTemplate<Text extends string, Types> = Text extends unknown
  ? IsLiteral<Text> extends true
    ? CompileParsed<ParseTemplate<Text>, Types>
    : Unchecked
  : never;

type CompileParsed<Parsed, Types> =
  Parsed extends Template<Field, Count>
    ? Parsed["automatic"] extends []
      ? CompileFields<Parsed["fields"], CountAbove<Parsed["fields"]["name"]["argument"]>, Types>
      : "manual" extends Parsed["fields"]["name"]["numbering"]
        ? Malformed<MixedNumbering<Parsed["fields"]>>
        : CompileFields<Parsed["fields"], Parsed["automatic"], Types>
    : Malformed<Parsed extends Template<infer Fields, Count> ? Fields : Parsed>;

type MixedNumbering<Fields> =
  Fields extends Field<infer Text, Name<"manual">>
    ? Unreadable<Text, "expected all fields to be numbered, like {0}, or none, like {}">
    : never;

/** The named fields read the argument after those that are used by position. */
type CompileFields<Fields extends Field, Positional extends Count, Types> = Signature<
  CompileField<Fields, Positional["length"], Types>,
  ArgumentsOf<Fields["name"]["numbering"], Positional>,
  never
>;

type ArgumentsOf<Numberings, Positional extends Count> = "named" extends Numberings
  ? Next<Positional>
  : Positional;

type CompileField<Parsed extends Field, NamedArgument extends number, Types> = Parsed extends unknown
  ? Demand<Parsed["text"], NeedOf<Parsed["name"], RuleOf<Parsed["spec"], Types>, NamedArgument>>
  : never;

type RuleOf<Spec extends string, Types> =
  Spec extends Containing<"{"> ? CompileNestedSpec<Spec, Types> : CompileSpec<Spec, Types>;

type NeedOf<Source extends Name, Wanted extends Rule, NamedArgument extends number> = Need<
  Source["numbering"] extends "named" ? NamedArgument : Source["argument"],
  Source["path"],
  Source["isConverted"] extends true ? AfterConversion<Wanted> : Wanted,
  Source["numbering"] extends "named" ? true : false
>;

/** A conversion makes a string of any value, so its spec suits every value or none. */
type AfterConversion<Wanted extends Rule> =
  CanSuit<string, Wanted["takes"]> extends true
    ? AnyValue
    : Rule<never, `the conversion gives a string; ${Wanted["words"]}`>;
