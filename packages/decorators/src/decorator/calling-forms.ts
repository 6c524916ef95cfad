// The only file that knows how a decorator is called: as a function, or with `@` in either mode.

import type { AnyFunction, Decoratable, Unchecked } from "../base/function-types.js";
import { isClass } from "../wrapper/layers.js";

/** The kinds of target that a decorator can serve. A field must hold a function. */
export type TargetKind = "function" | "method" | "getter" | "field" | "class";

/** What is being decorated. */
export interface FlexDecoratorContext {
  readonly kind: TargetKind;
  /** The member's key as text, or the name of the function or class. Empty if it has none. */
  readonly name: string;
}

/** Returns what takes the place of `target`. */
export type Replace<Options> = (
  target: AnyFunction,
  options: Options,
  context: FlexDecoratorContext,
) => Decoratable;

/** The kinds that are called, and not constructed. */
export const CALLED: readonly TargetKind[] = ["function", "method", "getter", "field"];
export const EVERY_KIND: readonly TargetKind[] = ["function", "method", "getter", "field", "class"];

/** The error for a target that a decorator cannot serve. */
export function cannotServe(decorator: string, context: FlexDecoratorContext, reason: string): TypeError {
  return new TypeError(`Cannot apply ${decorator} to ${context.kind} "${context.name}": ${reason}`);
}

/**
 * The heart of `flexDecorator`: makes `replace` work in every calling form. It trusts its arguments and the
 * replacement, so the ready-made decorators that come straight here do not bundle the checks for them.
 */
export function inEveryForm<Decorator>(
  name: string,
  kinds: readonly string[],
  replace: Replace<never>,
): Decorator {
  /** Accepts a place, or throws. What it returns decorates the value there, which may not exist until later. */
  function accept(
    kind: string,
    key: unknown = "",
    options?: unknown,
    context = { kind, name: String(key) } as FlexDecoratorContext,
  ): (target: unknown) => Decoratable {
    if (!kinds.includes(kind)) throw cannotServe(name, context, `expected ${kinds.join(" or ")}`);
    return (target) => {
      if (typeof target !== "function") throw cannotServe(name, context, "expected a function");
      return replace(target as AnyFunction, options as never, context);
    };
  }

  function apply(args: Unchecked[], options?: unknown): unknown {
    const [target, second = options, descriptor] = args;

    // Standard decorators: (target, context).
    if (second?.addInitializer) {
      const decorate = accept(second.kind, second.name, options, second.context);
      if (!target) {
        // A field has no value yet. Initializers that are returned run outermost first; those added, inside out.
        second.addInitializer(function (this: object) {
          second.access.set(this, decorate(second.access.get(this)));
        });
        return undefined;
      }
      const replacement = decorate(target);
      // Static fields will be defined on the replacement, so `this.constructor` has to lead there.
      if (isClass(target)) Reflect.set(replacement.prototype, "constructor", replacement);
      return replacement;
    }

    // A function or a class: (target, options), or the (target, index, array) of `Array.map`.
    if (Array.isArray(descriptor)) return apply([target], options);
    if (args.length < 3) return accept(isClass(target) ? "class" : "function", target?.name, second)(target);

    // experimentalDecorators: (owner, key, descriptor).
    if (descriptor === undefined) {
      // An instance defines its fields over anything on the prototype, so decorating there would do nothing.
      target[second] = accept(
        typeof target === "function" ? "field" : "experimentalDecorators instance field",
        second,
        options,
      )(target[second]);
    } else if (descriptor.get) descriptor.get = accept("getter", second, options)(descriptor.get);
    else if (descriptor.value) descriptor.value = accept("method", second, options)(descriptor.value);
    else accept(descriptor.set ? "setter" : "parameter", second);
    return undefined;
  }

  return ((...args: unknown[]) =>
    args.length < 2 && typeof args[0] !== "function"
      ? (...rest: unknown[]) => apply(rest, args[0])
      : apply(args)) as Decorator;
}

/**
 * Applies a decorator to a function in hand, as if it were written at the place that `context` describes. On a
 * member it gets that very object, which is all that the instances of a field have in common.
 */
export function applyAt(context: FlexDecoratorContext, decorator: AnyFunction, target: Decoratable): unknown {
  const isMember = context.kind !== "function" && context.kind !== "class";
  return isMember ? decorator(target, { ...context, context, addInitializer() {} }) : decorator(target);
}
