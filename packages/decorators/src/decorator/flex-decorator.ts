import { checkChoice, checkFunction, checkString, describe, expected } from "@fmt/core/kit";
import type { AnyFunction, Decoratable, Unchecked } from "../base/function-types.js";
import { makesInstances } from "../wrapper/declared.js";
import { standFor } from "../wrapper/preserve.js";
import { leadsRound } from "../wrapper/promisified.js";
import {
  cannotServe,
  EVERY_KIND,
  type FlexDecoratorContext,
  inEveryForm,
  type TargetKind,
} from "./calling-forms.js";
import { checkSettings } from "./options.js";
import type { FlexDecorator } from "./types.js";

export interface FlexDecoratorOptions {
  /** What error messages call the decorator. By default, the name of its function. */
  readonly name?: string | undefined;
  /** The kinds of target that it serves. By default, all. */
  readonly kinds?: readonly TargetKind[] | undefined;
}

/** What an unannotated target is taken for: it can be called, constructed or extended. */
type Unannotated = AnyFunction & (new (...args: Unchecked[]) => Unchecked);

/** The one function that an author writes. As a method it may narrow its parameters, which a function may not. */
type Decorate = {
  method(
    target: Unannotated,
    options: unknown,
    context: FlexDecoratorContext,
    // biome-ignore lint/suspicious/noConfusingVoidType: a body without `return` has this type
  ): Decoratable | undefined | void;
}["method"];

/** What a decorator serves: the declared type of its target, if that says anything. */
type Served<Target> = [Target] extends [Unannotated | undefined]
  ? Decoratable
  : unknown extends Target
    ? Decoratable
    : Target;

/**
 * Turns one function, `(target, options, context) => replacement`, into a decorator that works bare, with
 * options and as a function, under standard decorators and `experimentalDecorators`. Returning nothing keeps the
 * target. Annotate `target` to limit what the decorator serves, and `options` to type them.
 *
 * ```js
 * const scale = flexDecorator((fn, { by = 2 } = {}) => (...args) => by * fn(...args));
 * [scale(Math.abs)(-3), scale({ by: 10 })(Math.abs)(-3)]; // → [6, 30]
 * ```
 */
export function flexDecorator<D extends Decorate>(
  decorate: D,
  options: FlexDecoratorOptions = {},
): FlexDecorator<Parameters<D>[1], Served<Parameters<D>[0]>> {
  checkFunction(decorate, "the decorator");
  checkSettings(options, ["name", "kinds"]);
  const { name = decorate.name || "a decorator", kinds = EVERY_KIND } = options;
  checkString(name, "name");
  if (!Array.isArray(kinds)) throw new TypeError(expected("kinds", "an array", kinds));
  for (const kind of kinds) checkChoice(kind, "each of kinds", EVERY_KIND);

  return inEveryForm(name, kinds, (target, given: unknown, context) => {
    // Given first, a function is taken for the target, so it cannot be the options in any form.
    if (typeof given === "function") {
      throw cannotServe(name, context, "its options cannot be a function: put that in an object");
    }
    return adopt(name, context, target, decorate(target as Unannotated, given, context));
  });
}

/** Checks what the decorator called `name` returned, and makes that stand for its target. */
export function adopt(
  name: string,
  context: FlexDecoratorContext,
  target: Decoratable,
  returned: unknown,
): Decoratable {
  const replacement = returned ?? target;
  if (typeof replacement !== "function") {
    throw cannotServe(name, context, `it returned ${describe(replacement)}, not a function`);
  }
  if (context.kind === "class" && !makesInstances(replacement as Decoratable)) {
    throw cannotServe(name, context, "it returned a function that new cannot call");
  }
  const wrapper = standFor(replacement as Decoratable, { target });
  if (context.kind === "class" || !leadsRound(wrapper, target)) return wrapper;
  // A proxy cannot be given another promisified form, so a plain function, which has none yet, goes in front.
  return standFor(
    function (this: unknown, ...args: unknown[]) {
      return Reflect.apply(wrapper, this, args);
    },
    { target: wrapper },
  );
}
