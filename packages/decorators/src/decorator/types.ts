// The types of a decorator in all its forms. A `Rule` says how one decorator's options and result depend on its
// target, and `Configured` spells out, once, each way that a rule can be applied.

import type { AnyFunction, Decoratable } from "../base/function-types.js";

/** A function of types: `target` and `given` are filled in, and the other members are written in their terms. */
export interface Rule {
  readonly target: unknown;
  /** The options that were passed. */
  readonly given: unknown;
  /** Every target that the decorator takes. */
  readonly serves: unknown;
  /** The options that suit `target`. Without `undefined` among them, the bare form does not compile. */
  readonly options: unknown;
  readonly result: unknown;
}

/** The rule for a decorator that keeps its target's type. */
export interface Keeps<Serves = AnyFunction, Options = unknown> extends Rule {
  readonly serves: Serves;
  readonly options: Options;
  readonly result: this["target"];
}

export type OptionsFor<R extends Rule, F> = (R & { target: F })["options"];
export type ResultFor<R extends Rule, F, Given> = (R & { target: F; given: Given })["result"];

/**
 * `Then` if the options suit the target, or else words for the compiler to show. The outer test always holds, and
 * keeps the inner one from being decided before `F` is known.
 */
type IfSuited<R extends Rule, F, Given, Then> = [F] extends [F | undefined]
  ? [Given] extends [OptionsFor<R, F>]
    ? Then
    : "The decorator's options are missing, or do not suit this target"
  : never;

/** What an `@` form returns. The compiler accepts `void` there, and quotes anything else in its error. */
type AtResult<R extends Rule, F, Given> = [F] extends [R["serves"]]
  ? IfSuited<R, F, Given, ResultFor<R, F, Given>[] extends F[] ? Accepted : ChangesType>
  : "The decorator cannot serve a target of this type";
type Accepted = ReturnType<() => void>;
type ChangesType = "The @ form cannot change the type of its target: use the function form";

declare const SETTLED: unique symbol;

/** Carries a decorator's rule and options to `compose`. The property exists only as a type. */
export interface Settled<R extends Rule, Given> {
  readonly [SETTLED]: [R, Given];
}

/** A decorator whose options are settled, ready for any kind of target in either mode. */
export interface Configured<R extends Rule, Given> extends Settled<R, Given> {
  /** Standard decorators: a method, a getter or a class. */
  <F>(target: F, context: DecoratorContext & { kind: "method" | "getter" | "class" }): AtResult<R, F, Given>;
  /** Standard decorators: a field. */
  <This, F>(target: undefined, context: ClassFieldDecoratorContext<This, F>): AtResult<R, F, Given>;
  /** Standard decorators: the rest. */
  (target: unknown, context: DecoratorContext): "A setter or an accessor cannot be decorated";
  /** `experimentalDecorators`: a method. */
  <F extends AnyFunction>(
    owner: object,
    key: PropertyKey,
    descriptor: TypedPropertyDescriptor<F>,
  ): AtResult<R, F, Given>;
  /** `experimentalDecorators`: a getter. */
  <Value>(
    owner: object,
    key: PropertyKey,
    descriptor: TypedPropertyDescriptor<Value>,
  ): AtResult<R, () => Value, Given>;
  /** `experimentalDecorators`: a static field. */
  <Owner extends Decoratable, Key extends keyof Owner>(
    owner: Owner,
    key: Key,
  ): AtResult<R, Owner[Key], Given>;
  /** A function or a class. */
  <F extends R["serves"]>(this: IfSuited<R, F, Given, unknown>, target: F): ResultFor<R, F, Given>;
}

/** A function is always taken for the target, even if it has the shape of the options. */
type NotFunction<Options> = Options extends object
  ? Options & { readonly [Symbol.hasInstance]?: never }
  : Options;

/** The parameter list for options, which may be left out only if they include `undefined`. */
type OptionsParameter<Options> = undefined extends Options ? [options?: Options] : [options: Options];

/**
 * A decorator that takes `Options`, keeps the type of any `Target`, and works bare, with parentheses and as a
 * function. Unless `Options` includes `undefined`, they are required.
 */
export type FlexDecorator<Options = undefined, Target = Decoratable> = Configured<
  Keeps<Target, Options>,
  undefined
> & {
  (...options: OptionsParameter<NotFunction<Options>>): Configured<Keeps<Target>, unknown>;
  <F extends Target>(target: F, options: Options): F;
};

type KeysOf<Options> = Options extends object ? keyof Options : never;

/** Refuses a misspelt option, which the compiler lets through when it infers the type of the options. */
type NoStrays<Given, Options> = { readonly [Key in Exclude<KeysOf<Given>, KeysOf<Options>>]?: never };

/** The same forms as `FlexDecorator`, for a decorator whose options or result depend on its target. */
export type RuledDecorator<R extends Rule> = Configured<R, undefined> & {
  (this: IfSuited<R, AnyFunction, undefined, unknown>, options?: undefined): Configured<R, undefined>;
  <const Given extends NotFunction<OptionsFor<R, AnyFunction>>>(
    options: Given & NoStrays<Given, OptionsFor<R, AnyFunction>>,
  ): Configured<R, Given>;
  <F extends R["serves"], const Given extends OptionsFor<R, F>>(
    target: F,
    options: Given & NoStrays<Given, OptionsFor<R, AnyFunction>>,
  ): ResultFor<R, F, Given>;
};
