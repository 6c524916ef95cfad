// Mirrors template/compile-template.ts, with a signature in place of the function that fills the template.
import type { ValueProblem } from "./check-arguments.js";
import type { CompileNestedSpec, CompileSpec } from "./compile-spec.js";
import type { Field, Name, ParseTemplate, Template } from "./parse-template.js";
import type { Containing, Count, CountAbove, IsLiteral, Next } from "./scan.js";
import type { AnyValue, Demand, Rule, SignatureOf, Unreadable } from "./signature.js";

/** The signature of a template in braces, or its faults, or `undefined` if it is not checked. */
export type CompileTemplate<Text extends string, Types> = Text extends unknown
  ? IsLiteral<Text> extends true
    ? CompileParsed<ParseTemplate<Text>, Types>
    : undefined
  : never;

type CompileParsed<Parsed, Types> =
  Parsed extends Template<infer Fields extends Field, infer Automatic>
    ? Automatic extends []
      ? CompileFields<Fields, CountAbove<Fields["name"]["argument"]>, Types>
      : "manual" extends Fields["name"]["numbering"]
        ? MixedNumbering<Fields>
        : CompileFields<Fields, Automatic, Types>
    : Parsed extends Template<infer Fields, Count>
      ? Extract<Fields, string>
      : Parsed;

type MixedNumbering<Fields> =
  Fields extends Field<infer Text, Name<"manual">>
    ? Unreadable<Text, "expected all fields to be numbered, like {0}, or none, like {}">
    : never;

/** The named fields read the argument after those that are used by position. */
type CompileFields<Fields extends Field, Positional extends Count, Types> = SignatureOf<
  CompileField<Fields, Positional["length"], Types>,
  "named" extends Fields["name"]["numbering"] ? Next<Positional> : Positional
>;

type CompileField<Parsed extends Field, NamedArgument extends number, Types> = Parsed extends unknown
  ? DemandOf<Parsed["text"], Parsed["name"], RuleOf<Parsed["spec"], Types>, NamedArgument>
  : never;

type RuleOf<Spec extends string, Types> =
  Spec extends Containing<"{"> ? CompileNestedSpec<Spec, Types> : CompileSpec<Spec, Types>;

/** A conversion makes a string of any value, so whether its spec suits is known from the template alone. */
type DemandOf<
  Text extends string,
  Source extends Name,
  Wanted extends Rule,
  NamedArgument extends number,
> = Source["isConverted"] extends true
  ? Reading<Text, Source, AnyValue, NamedArgument> | ValueProblem<string, Wanted, Text>
  : Reading<Text, Source, Wanted, NamedArgument>;

type Reading<
  Text extends string,
  Source extends Name,
  Wanted extends Rule,
  NamedArgument extends number,
> = Source["numbering"] extends "named"
  ? Demand<Text, NamedArgument, Source["path"], Wanted, true>
  : Demand<Text, Source["argument"], Source["path"], Wanted, false>;
