// Mirrors field/bind-spec.ts, with a rule in place of each bound spec. It reads the same table of types.
import type { TemporalValue } from "../date/temporal.js";
import type { BUILT_IN_TYPES } from "../format-types/built-in.js";
import type { CUSTOM_OPTIONS } from "../format-types/custom.js";
import type { FormatType } from "../format-types/format-type.js";
import type { Formattable } from "../spec/formattable.js";
import type { OptionsOf, ParseSpec, TypeOf } from "./parse-spec.js";
import type { Containing } from "./scan.js";
import type { AnyValue, NumericRule, Rule } from "./signature.js";
import type { UnknownDirective } from "./strftime.js";

type BuiltInTypes = typeof BUILT_IN_TYPES;

/** The tag of a `Promise` or a `Set` is any string, so by its tag alone either might be from Temporal. */
type AnyDate = Date | (TemporalValue & { readonly equals: unknown });

type RuleOfType<Type extends FormatType> = NonNullable<Type["takes"]["rule"]>;
type OptionOfType<Type extends FormatType> = Type["options"][number];

/** The rule for the text after a field's colon. `Types` are a `Formatter`'s own. */
export type CompileSpec<Text extends string, Types> = keyof Types extends never
  ? BuiltIn<Text>
  : string extends keyof Types
    ? AnyValue
    : [CustomName<Text, Types>] extends [never]
      ? BuiltIn<Text>
      : CustomRule<CustomName<Text, Types>, Types>;

/** The rule for a spec with fields of its own. They may hold any text, so only what follows the last is known. */
export type CompileNestedSpec<Text extends string, Types> = Text extends `${string}}${infer Tail}`
  ? CompileNestedSpec<Tail, Types>
  : [keyof Types, IsWholeType<TypeOf<ParseSpec<Text>>>] extends [never, true]
    ? // A field before a lone "d" could make it "td", and any field could hold a directive.
      AlsoTaking<
        BuiltIn<Text>,
        AnyDate | (Text extends "d" ? RuleOfType<BuiltInTypes["td"]>["takes"] : never)
      >
    : AnyValue;

/** A known type, or a letter that ends none. All else may be the rest of what a field began: `({})si`, `{}i`. */
type IsWholeType<Name> = Name extends keyof BuiltInTypes
  ? true
  : Name extends `${infer Letter}${infer Rest}`
    ? [Rest, Extract<keyof BuiltInTypes, `${string}${Letter}`>] extends ["", never]
      ? true
      : false
    : false;

type BuiltIn<Text extends string> =
  Text extends Containing<"%">
    ? [UnknownDirective<Text>] extends [never]
      ? AlsoTaking<TypeRule<ParseSpec<Text>>, AnyDate>
      : TypeRule<ParseSpec<Text>>
    : TypeRule<ParseSpec<Text>>;

type AlsoTaking<Base extends Rule, Values> =
  Base extends Rule<infer Takes, infer Words> ? Rule<Takes | Values, Words> : never;

/** A value with `[FORMAT]` takes any spec, so even a wrong one has a rule. */
type TypeRule<Spec> = AlsoTaking<RuleByName<TypeOf<Spec>, OptionsOf<Spec>>, Formattable>;

type RuleByName<Name extends string, Options extends string> = Name extends keyof BuiltInTypes
  ? RefuseOptions<StrayOptions<Options, BuiltInTypes[Name]>, Name, RuleOfType<BuiltInTypes[Name]>>
  : Name extends ""
    ? InferredType<Options>
    : Name extends "n"
      ? RefuseOptions<Extract<Options, Separators | "threshold" | "L">, Name, NumericRule>
      : Name extends Containing<"%">
        ? Rule<never, DateWords<UnknownDirective<Name>>>
        : Name extends `L${"" | keyof BuiltInTypes}`
          ? Rule<never, "expected L only before the types d f F %">
          : Rule<never, `there is no type ${Name}`>;

type Separators = "comma" | "underscore" | "grouped fraction";

/** Under `L`, the locale gives the separators. */
type StrayOptions<Options extends string, Type extends FormatType> =
  | Exclude<Options, OptionOfType<Type>>
  | ("L" extends Options ? `${Extract<Options, Separators>} with L` : never);

type DateWords<Unknown extends string> = [Unknown] extends [never]
  ? "expected a Date"
  : `expected directives such as %Y-%m-%d; there is no directive ${Unknown}`;

/** No type, where the value decides. */
type InferredType<Options extends string> = [Options] extends [OptionOfType<BuiltInTypes["s"]>]
  ? AnyValue
  : "threshold" extends Options
    ? Rule<never, "a threshold needs type si, sib or iec">
    : NumericRule;

type RefuseOptions<Stray extends string, Name extends string, Otherwise extends Rule> = [Stray] extends [
  never,
]
  ? Otherwise
  : Rule<never, `type ${Name} takes no ${Stray}`>;

/** The names of those `Types` that end `Text`, after nothing but options that they take. */
type CustomName<Text extends string, Types, Names = keyof Types> = Names extends string & keyof Types
  ? Text extends `${infer Options}${Names}`
    ? [TypeOf<ParseSpec<Options>>, OptionsOf<ParseSpec<Options>>] extends ["", CustomOption<Types[Names]>]
      ? Names
      : never
    : never
  : never;

type CustomOption<Type> = Type extends { write: unknown } ? (typeof CUSTOM_OPTIONS)[number] : never;

type CustomRule<Name, Types> = Rule<
  Parameter<Types[Name & keyof Types]>,
  `expected what the function for type ${Name & string} takes`
>;

type Parameter<Type> = Type extends
  | ((value: infer Value) => unknown)
  | { write: (value: infer Value, spec: never) => unknown }
  ? Value
  : never;
