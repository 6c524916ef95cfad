// The types of functions and classes, and of the callbacks that see a call to one.

/**
 * A function's parameters are checked against those of its constraint, so only `any` lets every function in
 * while leaving an unannotated wrapper or callback free to use its arguments.
 */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Unchecked = any;

export interface AnyFunction {
  (this: Unchecked, ...args: Unchecked[]): Unchecked;
  /** Given a lone signature to fit, the compiler would turn a target's type parameters into `any`. */
  readonly length: number;
}
export type AnyClass = abstract new (...args: Unchecked[]) => Unchecked;
/** A class whose constructor is private or protected fits no construct signature, but it does fit the last. */
export type Decoratable = AnyFunction | AnyClass | NewableFunction;

export type ArgumentsOf<F> = F extends AnyFunction
  ? Parameters<F>
  : F extends AnyClass
    ? ConstructorParameters<F>
    : never;

export type ResultOf<F> = F extends AnyFunction
  ? ReturnType<F>
  : F extends AnyClass
    ? InstanceType<F>
    : never;

/** A method does not declare its `this`, so a callback may name whichever class it is written for. */
export type ThisOf<F> = unknown extends ThisParameterType<F> ? Unchecked : ThisParameterType<F>;

/** A callback that gets the `this` and the arguments of a call to `F`, after any arguments in `Lead`. */
export type Hook<F, Result = unknown, Lead extends unknown[] = []> = (
  this: ThisOf<F>,
  ...args: [...Lead, ...ArgumentsOf<F>]
) => Result;

/** A callback that gets the `this` of a call to `F`, and its error. */
export type ErrorHook<F, Result = unknown> = (this: ThisOf<F>, error: unknown) => Result;

/** `Value` as it arrives in place of a `Result`: in a promise, if that was one. */
export type Delivered<Result, Value> = unknown extends Result
  ? Value
  : Result extends PromiseLike<unknown>
    ? Promise<Awaited<Value>>
    : Value;

/** What a call ends with, given its `Result`: what a promise resolves to, or what a generator returns. */
export type Outcome<Result> = unknown extends Result
  ? Result
  : Result extends Generator<unknown, infer Value, never> | AsyncGenerator<unknown, infer Value, never>
    ? Value
    : Awaited<Result>;

/** `Value`, but only where `F` may return a promise or an async generator. */
export type IfAsync<F, Value> =
  unknown extends ResultOf<F>
    ? Value
    : ResultOf<F> extends PromiseLike<unknown> | AsyncIterable<unknown>
      ? Value
      : never;

/** The answer of a `when`. Only an async target can wait for one. */
export type Verdict<F> = boolean | IfAsync<F, PromiseLike<boolean>>;

/** `F` with other parameters and another result. */
export type Reshaped<F, Args extends readonly unknown[], Result> =
  unknown extends ThisParameterType<F>
    ? (...args: Args) => Result
    : (this: ThisParameterType<F>, ...args: Args) => Result;

/** `F` itself, generics and overloads included, if `Value` could be its result. Otherwise `Changed`. */
export type KeptIfFits<F, Value, Changed> = ((...args: Unchecked[]) => Value) extends F
  ? F
  : ((...args: Unchecked[]) => Promise<Awaited<Value>>) extends F
    ? F
    : Changed;
