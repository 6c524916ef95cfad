export type { FlexDecoratorContext, TargetKind } from "./decorator/calling-forms.js";
export { compose } from "./decorator/compose.js";
export { type FlexDecoratorOptions, flexDecorator } from "./decorator/flex-decorator.js";
export { createRegistry, type Registry } from "./decorator/registry.js";
export type { FlexDecorator } from "./decorator/types.js";
export { type AroundOptions, around } from "./ready-made/around.js";
export { type AutoCloseOptions, autoClose } from "./ready-made/auto-close.js";
export { type CatchErrorsOptions, catchErrors } from "./ready-made/catch-errors.js";
export { type DeprecatedOptions, deprecated } from "./ready-made/deprecated.js";
export { clearCache, forget } from "./ready-made/forget.js";
export { GuardError, type GuardOptions, guard } from "./ready-made/guard.js";
export { type LoggedOptions, logged } from "./ready-made/logged.js";
export { type MapArgsOptions, mapArgs } from "./ready-made/map-args.js";
export { type MapResultOptions, mapResult } from "./ready-made/map-result.js";
export { type MemoizeOptions, memoize } from "./ready-made/memoize.js";
export { once } from "./ready-made/once.js";
export { type RateLimitOptions, rateLimit } from "./ready-made/rate-limit.js";
export { type RepeatOptions, repeat } from "./ready-made/repeat.js";
export { type RetryOptions, retry } from "./ready-made/retry.js";
export { type TimedOptions, timed } from "./ready-made/timed.js";
export { type TimeoutOptions, timeout } from "./ready-made/timeout.js";
export { preserve, unwrap } from "./wrapper/preserve.js";

// The parts of inferred types. A project that emits declarations has to name them to export a decorator.

export type { AnyFunction, Decoratable } from "./base/function-types.js";
export type { ComposeRule } from "./decorator/compose.js";
export type { Configured, Keeps, RuledDecorator } from "./decorator/types.js";
export type { AroundRule } from "./ready-made/around.js";
export type { AutoCloseRule } from "./ready-made/auto-close.js";
export type { CatchErrorsRule } from "./ready-made/catch-errors.js";
export type { GuardRule } from "./ready-made/guard.js";
export type { MapArgsRule } from "./ready-made/map-args.js";
export type { MapResultRule } from "./ready-made/map-result.js";
export type { MemoizeRule } from "./ready-made/memoize.js";
export type { RateLimitRule } from "./ready-made/rate-limit.js";
export type { RetryRule } from "./ready-made/retry.js";
export type { TimeoutRule } from "./ready-made/timeout.js";
