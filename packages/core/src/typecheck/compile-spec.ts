// Mirrors spec/compile-spec.ts and the types that it picks from, with a rule in place of each renderer.
import type { DurationFields } from "../duration/duration.js";
import type { Formattable } from "../spec/formattable.js";
import type { OptionsOf, ParseSpec, Type, TypeOf } from "./parse-spec.js";
import type { Containing, Skip } from "./scan.js";
import type { AnyValue, NumericRule, Rule } from "./signature.js";

/** The rule for the text after a field's colon. `Types` are a `Formatter`'s own. */
export type CompileSpec<Text extends string, Types> = keyof Types extends never
  ? BuiltIn<Text>
  : string extends keyof Types
    ? AnyValue
    : [CustomName<Text, keyof Types>] extends [never]
      ? BuiltIn<Text>
      : CustomRule<CustomName<Text, keyof Types>, Types>;

/** The rule for a spec with fields of its own. They may hold any text, so only what follows the last is known. */
export type CompileNestedSpec<Text extends string, Types> = Text extends `${string}}${infer Tail}`
  ? CompileNestedSpec<Tail, Types>
  : [keyof Types, IsWholeType<TypeOf<ParseSpec<Text>>>] extends [never, true]
    ? // A field before a lone "d" could make it "td", and any field could hold a directive.
      AlsoTaking<BuiltIn<Text>, Date | (Text extends "d" ? Duration : never)>
    : AnyValue;

/** A known type or one letter. Anything else may be the rest of what a field began, as in `({})si` or `{}i`. */
type IsWholeType<Name> = Name extends keyof BuiltInTypes
  ? true
  : Name extends `${infer Letter}${infer Rest}`
    ? [Rest, Letter extends "i" ? true : false] extends ["", false]
      ? true
      : false
    : false;

type BuiltIn<Text extends string> =
  Text extends Containing<"%">
    ? IsStrftime<Text> extends true
      ? AlsoTaking<TypeRule<ParseSpec<Text>>, Date>
      : TypeRule<ParseSpec<Text>>
    : TypeRule<ParseSpec<Text>>;

type AlsoTaking<Base extends Rule, Values> =
  Base extends Rule<infer Takes, infer Words> ? Rule<Takes | Values, Words> : never;

type NumberOption = "= alignment" | "sign" | "#" | "leading 0";
type FloatOption = NumberOption | "z" | "precision";
type Grouping = "comma" | "underscore";
type TextOption = "leading 0" | "precision";

// biome-ignore lint/suspicious/noConfusingVoidType: the result of a call that returns nothing is text too
type NotNumeric = string | boolean | symbol | object | null | undefined | void;
/** The run time reads a unit that is `null` as zero. */
type Duration = number | { readonly [Unit in keyof DurationFields]: DurationFields[Unit] | null };
type DurationRule = Rule<Duration, "expected seconds or an object such as { minutes: 5 }">;

/** Each type's rule, and the options that it takes. */
type BuiltInTypes = {
  n: [NumericRule, FloatOption];
  s: [Rule<NotNumeric, "expected text; drop the s, or convert with !s">, TextOption];
  c: [NumericRule, "= alignment" | "leading 0"];
  d: [NumericRule, NumberOption | Grouping];
  td: [DurationRule, "= alignment" | "sign"];
  rd: [DurationRule, never];
} & Record<"b" | "o" | "x" | "X", [NumericRule, NumberOption | "underscore"]> &
  Record<"e" | "E" | "f" | "F" | "g" | "G" | "%", [NumericRule, FloatOption | Grouping]> &
  Record<"si" | "sib" | "iec", [NumericRule, "= alignment" | "sign" | "precision" | "threshold"]>;

/** A value with `[FORMAT]` takes any spec, so even a wrong one has a rule. */
type TypeRule<Spec> = AlsoTaking<RuleByName<TypeOf<Spec>, OptionsOf<Spec>>, Formattable>;

type RuleByName<Name extends string, Options extends string> = Name extends ""
  ? InferredType<Options>
  : Name extends keyof BuiltInTypes
    ? RefuseOptions<Exclude<Options, BuiltInTypes[Name][1]>, Name, BuiltInTypes[Name][0]>
    : Name extends Containing<"%">
      ? Rule<
          never,
          IsStrftime<Name> extends true ? "expected a Date" : "expected directives such as %Y-%m-%d"
        >
      : Rule<never, `there is no type ${Name}`>;

/** No type, where the value decides. */
type InferredType<Options extends string> = [Options] extends [TextOption]
  ? AnyValue
  : "threshold" extends Options
    ? Rule<never, "a threshold needs type si, sib or iec">
    : NumericRule;

type RefuseOptions<Stray extends string, Name extends string, Otherwise extends Rule> = [Stray] extends [
  never,
]
  ? Otherwise
  : Rule<never, `type ${Name} takes no ${Stray}`>;

/** The keys of `C_DIRECTIVES`, apart from `:z`. */
type Directives = "aAbBcCdDefFgGhHIjklmMnpPrRsStTuUVwWxXyYzZ%";

/** Whether each `%` of `Text` starts a directive. */
type IsStrftime<Text extends string> = Text extends `${string}%${infer Flagged}`
  ? Skip<Flagged, "-" | "_" | "0" | "^"> extends `${infer Letter}${infer Rest}`
    ? Directives extends Containing<Letter>
      ? IsStrftime<Rest>
      : `${Letter}${Rest}` extends `:z${string}`
        ? IsStrftime<Rest>
        : false
    : false
  : true;

/** Those of `Names` that end `Text`, after nothing but fill, align and width. */
type CustomName<Text extends string, Names> = Names extends string
  ? Text extends `${infer Padding}${Names}`
    ? [ParseSpec<Padding>] extends [Type<"">]
      ? Names
      : never
    : never
  : never;

type CustomRule<Name, Types> = Rule<
  Parameter<Types[Name & keyof Types]>,
  `expected what the function for type ${Name & string} takes`
>;

type Parameter<Write> = Write extends (value: infer Value) => unknown ? Value : never;
