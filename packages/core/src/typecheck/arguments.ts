// Where the checks meet the public functions. docs/type-checking.md says what they cover.
import type { Directive } from "../date/directives.js";
import type { Formattable } from "../spec/formattable.js";
import type { Message, Problems, Surplus, ValueFailure } from "./check-arguments.js";
import type { CompilePrintf } from "./compile-printf.js";
import type { CompileSpec } from "./compile-spec.js";
import type { CompileTemplate } from "./compile-template.js";
import type { InferArguments } from "./infer-arguments.js";
import type { Count, IsLiteral } from "./scan.js";
import type { UnknownDirective } from "./strftime.js";

/**
 * The arguments of `format` for the template `T`. With `Args`, the types in a call, it checks them just as
 * `format` does. Without, it is a plain tuple. `Types` are those of a `Formatter`.
 *
 * ```ts
 * function shout<T extends string, Args extends unknown[]>(template: T, ...args: FormatArgs<T, Args>) {
 *   return format(template, ...args).toUpperCase();
 * }
 * shout("{:x}!", 255); // → "FF!"
 * ```
 */
export type FormatArgs<
  T extends string,
  Args extends readonly unknown[] = InferArguments<CompileTemplate<T, NoTypes>>,
  Types = NoTypes,
> = Checked<
  Args,
  Problems<CompileTemplate<T, Types>, Args> | Surplus<CompileTemplate<T, Types>["arguments"], Args>
>;

/** The arguments of `sprintf` for the template `T`, in the same two forms as `FormatArgs`. */
export type SprintfArgs<
  T extends string,
  Args extends readonly unknown[] = InferArguments<CompilePrintf<T>>,
> = Checked<Args, Problems<CompilePrintf<T>, Args> | PrintfSurplus<CompilePrintf<T>["arguments"], Args>>;

/** As in Python, a template need not use any of the names that it is given. */
type PrintfSurplus<Arguments extends Count, Args extends readonly unknown[]> = Args extends readonly [
  infer Only,
]
  ? Only extends string | number | bigint | boolean | null | undefined
    ? Surplus<Arguments, Args>
    : never
  : Surplus<Arguments, Args>;

/** What `compile` returns. It ignores surplus arguments, such as those that `Array.map` passes. */
export type CompiledTemplate<T extends string = string, Types = NoTypes> = <Args extends Argument[]>(
  ...args: Checked<Args, Problems<CompileTemplate<T, Types>, Args>>
) => string;

/** `T`, unless no arguments at all could fill it. */
export type CheckedTemplate<T extends string, Types = NoTypes> = Checked<
  T,
  CompileTemplate<T, Types>["faults"]
>;

/** `Spec`, unless `Value` cannot suit it. */
export type CheckedSpec<Spec extends string, Value, Types = NoTypes> = Checked<
  Spec,
  SpecProblem<Spec, Value, Types>
>;

type SpecProblem<Spec extends string, Value, Types> = Spec extends unknown
  ? IsLiteral<Spec> extends true
    ? Message<ValueFailure<Value, CompileSpec<Spec, Types>>, `{:${Spec}}`>
    : never
  : never;

/** `Pattern`, unless it is a literal with a `%` that starts none of the `Allowed` strftime directives. */
export type CheckedPattern<Pattern extends string, Allowed extends string = Directive> = Checked<
  Pattern,
  PatternProblem<Pattern, Allowed>
>;

/** A union of patterns has a problem only if none of them may work. */
type PatternProblem<Pattern extends string, Allowed extends string> =
  true extends MayWork<Pattern, Allowed>
    ? never
    : `Cannot read the pattern: there is no directive ${UnknownDirective<Pattern, Allowed>}`;

type MayWork<Pattern extends string, Allowed extends string> = Pattern extends unknown
  ? IsLiteral<Pattern> extends true
    ? [UnknownDirective<Pattern, Allowed>] extends [never]
      ? true
      : false
    : true
  : never;

export type NoTypes = Record<never, never>;

/**
 * Any value. Its members are spelt out so that the parameter of an inline `[FORMAT]` gets its type. It must name no
 * literal and no tuple: an argument such as `items.reduce(add, 0)` would take the hint, and try to add up to `0`.
 */
export type Argument =
  | NonNullable<unknown>
  | null
  | undefined
  // biome-ignore lint/suspicious/noConfusingVoidType: without `strictNullChecks`, `undefined` does not cover it
  | void
  // biome-ignore lint/suspicious/noExplicitAny: the method's `this` is its own object, which has no name here
  | (Formattable & ThisType<any>)
  | { [key: string]: Argument };

/** `Given` if there is no problem; otherwise the message, which the compiler then shows as the type it expected. */
type Checked<Given, Problem> = unknown extends Certain<Problem> ? Refusal<Given, Problem> : Given;

/** `unknown` as soon as one problem is certain, since it swallows any others that hang on a type parameter. */
type Certain<Problem> = Problem extends unknown ? unknown : never;

/**
 * `Problem`, once that is certain. Until then the compiler goes by the constraint of the index. That leaves out
 * a branch of `any`, so it picks `Given`, and generic code raises no false alarm.
 */
type Refusal<Given, Problem> = {
  undecided: Given;
  [decided: number]: Problem;
}[unknown extends Certain<Problem>
  ? // biome-ignore lint/suspicious/noExplicitAny: see above
    any
  : "undecided"];
