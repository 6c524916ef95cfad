import { checkFunction } from "@fmt/core/kit";
import type { AnyFunction, Decoratable } from "../base/function-types.js";
import { decoratePromisified } from "../wrapper/promisified.js";
import { cannotServe, EVERY_KIND, type FlexDecoratorContext, inEveryForm } from "./calling-forms.js";
import { adopt } from "./flex-decorator.js";
import { checkNoOptions } from "./options.js";
import type { Configured, OptionsFor, ResultFor, Rule, Settled } from "./types.js";

/** What one decorator makes of `F`, or `never` if it cannot serve it. */
type Applied<D, F> =
  D extends Settled<infer R, infer Given>
    ? [F, Given] extends [R["serves"], OptionsFor<R, F>]
      ? ResultFor<R, F, Given>
      : never
    : D extends (target: F) => infer Result
      ? Result extends Decoratable
        ? F extends Result
          ? F
          : Result
        : F
      : never;

type AppliedInTurn<Decorators, F> = [F] extends [never]
  ? never
  : Decorators extends readonly [...infer Outer, infer Inner]
    ? AppliedInTurn<Outer, Applied<Inner, F>>
    : F;

export interface ComposeRule<Decorators> extends Rule {
  readonly serves: Decoratable;
  readonly options: [this["result"]] extends [never] ? never : undefined;
  readonly result: AppliedInTurn<Decorators, this["target"]>;
}

/**
 * Stacks decorators into one: `compose(a, b)(fn)` is `a(b(fn))`. Any function from a target to its replacement
 * may take part.
 *
 * ```js
 * const safe = compose(memoize, catchErrors({ fallback: () => null }));
 * safe(JSON.parse)("{"); // → null
 * ```
 */
export function compose<Decorators extends readonly AnyFunction[]>(
  ...decorators: Decorators
): Configured<ComposeRule<Decorators>, undefined> & (() => Configured<ComposeRule<Decorators>, undefined>) {
  for (const decorator of decorators) checkFunction(decorator, "each decorator");
  return inEveryForm("compose", EVERY_KIND, (target, options, context, standard) => {
    checkNoOptions(options);
    const given = argumentsForParts(context, standard);
    return decorators.reduceRight<Decoratable>((inner, decorator) => {
      const decorate = (fn: Decoratable) => adopt("compose", context, fn, decorator(fn, ...given));
      const outer = decorate(inner);
      // A part that is a plain function has not seen to this itself.
      decoratePromisified(outer, inner, decorate);
      return outer;
    }, target);
  });
}

/**
 * What a part gets after its target, so that it acts as if it were written at `place`. On a member, ours get that very
 * object, which is all that the instances of a field have in common.
 */
function argumentsForParts(place: FlexDecoratorContext, standard: object | undefined): object[] {
  if (place.kind === "function" || place.kind === "class") return [];
  function addInitializer(): never {
    throw cannotServe("compose", place, "a part needs addInitializer, so write that one with its own @");
  }
  // A field is decorated as each instance is made, when it is too late to add an initializer.
  return [{ addInitializer, ...(place.kind !== "field" && standard), ...place, place }];
}
