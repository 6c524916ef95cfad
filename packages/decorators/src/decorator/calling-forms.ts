// How a decorator is called: as a function, or with `@` in any of the modes that compilers offer.

import type { AnyFunction, Decoratable, Unchecked } from "../base/function-types.js";
import { isClass } from "../wrapper/declared.js";
import { decoratePromisified } from "../wrapper/promisified.js";
import { decorateField } from "./fields.js";

/** The kinds of target that a decorator can serve. A field must hold a function. */
export type TargetKind = "function" | "method" | "getter" | "field" | "class";

/** What is being decorated. */
export interface FlexDecoratorContext {
  readonly kind: TargetKind;
  /** The member's key as text, or the name of the function or class. Empty if it has none. */
  readonly name: string;
}

/** Returns what takes the place of `target`. Under standard decorators, `standard` is the compiler's own context. */
export type Replace<Options> = (
  target: AnyFunction,
  options: Options,
  context: FlexDecoratorContext,
  standard: object | undefined,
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
  /** Decorates what the arguments describe, and returns what the compiler or the caller expects for it. */
  function apply(args: Unchecked[], options?: unknown): unknown {
    const [target, second, third] = args;
    const standard = isStandardContext(second) ? second : undefined;

    const accept: Accept = (
      kind,
      key = "",
      context = { kind, name: String(key) } as FlexDecoratorContext,
    ) => {
      if (!kinds.includes(kind)) throw cannotServe(name, context, `expected ${kinds.join(" or ")}`);
      const decorate = (value: AnyFunction) => replace(value, options as never, context, standard);
      return (value) => {
        if (typeof value !== "function") throw cannotServe(name, context, "expected a function");
        const replacement = decorate(value as AnyFunction);
        decoratePromisified(replacement, value as AnyFunction, decorate);
        return replacement;
      };
    };

    if (standard) return applyStandard(accept, target, standard);
    if (isElement(target)) return applyToElement(accept, target);
    // `Array.map` calls with (target, index, array).
    if (args.length > 2 && !Array.isArray(third)) return applyLegacy(accept, target, second, third);
    if (args.length === 2 && second !== undefined) return apply([target], second);
    return accept(isClass(target) ? "class" : "function", target?.name)(target);
  }

  return ((...args: unknown[]) =>
    args.length < 2 && typeof args[0] !== "function" && !isElement(args[0])
      ? (...rest: unknown[]) => apply(rest, args[0])
      : apply(args)) as Decorator;
}

/** Accepts a place, or throws. What it returns decorates the value there, which may not exist until later. */
type Accept = (
  kind: string,
  key?: unknown,
  context?: FlexDecoratorContext,
) => (value: unknown) => Decoratable;

/** In Babel's modes before 2023-05, the context of a field has no `addInitializer`. */
function isStandardContext(value: Unchecked): boolean {
  return value?.addInitializer || (value?.kind === "field" && (value.access || value.setMetadata));
}

/** Standard decorators, and their drafts from 2021 on: (target, context). */
function applyStandard(accept: Accept, target: unknown, context: Unchecked): unknown {
  const decorate = accept(context.kind, context.name, context.place);
  if (!target) return decorateField(context, decorate);
  const replacement = decorate(target);
  // Static fields will be defined on the replacement, so `this.constructor` has to lead there.
  if (context.kind === "class") Reflect.set(replacement.prototype, "constructor", replacement);
  return replacement;
}

/** `experimentalDecorators`, which Babel and SWC call legacy: (owner, key, descriptor). */
function applyLegacy(accept: Accept, owner: Unchecked, key: PropertyKey, descriptor: Unchecked): undefined {
  if (descriptor === undefined) {
    // An instance defines its fields over anything on the prototype, so decorating there would do nothing.
    const kind = typeof owner === "function" ? "field" : "experimentalDecorators instance field";
    owner[key] = accept(kind, key)(owner[key]);
  } else if (descriptor.get) descriptor.get = accept("getter", key)(descriptor.get);
  else if (descriptor.value) descriptor.value = accept("method", key)(descriptor.value);
  else if ("initializer" in Object(descriptor)) {
    // Babel alone hands over the code that makes a field's value.
    const { initializer } = descriptor;
    const decorate = accept("field", key);
    descriptor.initializer = function (this: unknown) {
      return decorate(initializer?.call(this));
    };
  } else accept(descriptor.set ? "setter" : "parameter", key);
}

function isElement(value: Unchecked): boolean {
  return value?.[Symbol.toStringTag] === "Descriptor";
}

/** Babel's 2018-09 mode: one object that describes a class or a member. */
function applyToElement(accept: Accept, element: Unchecked): undefined {
  if (element.kind === "class") {
    element.finisher = (Class: Decoratable) =>
      applyStandard(accept, Class, { kind: "class", name: Class.name });
  } else applyLegacy(accept, undefined, element.key, element.kind === "field" ? element : element.descriptor);
}
