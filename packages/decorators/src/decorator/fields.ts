// Under standard decorators a field has no value yet, so it is decorated as each instance is made. There are two hooks
// for that, and compilers disagree on both:
//
// - An initializer that a decorator returns always runs. But several run outermost first, or inside out.
// - One that it adds runs once the field has its value, as the standard says. But SWC and Babel's 2023-05 mode
//   may run it too early or not at all, and Babel's older modes cannot add one.
import { processWide } from "@fmt/core/kit";
import type { AnyFunction, Decoratable } from "../base/function-types.js";
import { addLayer } from "../wrapper/layers.js";
import { decoratePromisified } from "../wrapper/promisified.js";

type Decorate = (value: unknown) => Decoratable;

/** What a compiler tells a standard decorator of a field. */
export interface FieldContext {
  readonly name: string | symbol;
  readonly static?: boolean;
  /** One object for each class. Of the compilers that can add an initializer, only `tsc` may have none. */
  readonly metadata?: object | undefined;
  readonly access: { get(owner: object): unknown; set(owner: object, value: unknown): void };
  addInitializer?(initializer: (this: object) => void): void;
}

/** The decorators of one field, from the inside out. Every copy of this package adds to them. */
interface Stack {
  readonly field: FieldContext;
  readonly decorators: Decorate[];
}

/** Sees to it that a field is decorated, and returns the initializer that the decorator has to return. */
export function decorateField(
  field: FieldContext,
  decorate: Decorate,
): ((value: unknown) => unknown) | undefined {
  if (!field.addInitializer) return decorate;

  // The innermost decorator acts for all, so that the order of initializers does not matter.
  const stacks = stacksIn(field.metadata ?? field);
  const stack = stacks.find(
    (other) => other.field.name === field.name && other.field.static === field.static,
  );
  if (stack) {
    stack.decorators.push(decorate);
    return undefined;
  }
  const decorators = [decorate];
  stacks.push({ field, decorators });
  const decorateAll = (value: unknown) =>
    decorators.reduce((inner, outer) => outer(inner), value) as AnyFunction;

  // The added initializer is the better one: it comes after those of other libraries' decorators. Until it has been
  // seen to run in time, the returned one puts in a stand-in, which the added one can take back.
  let canRelyOnAdded = !field.metadata;
  const takeBack = new WeakMap<object, Decorate>();
  field.addInitializer(function () {
    const finish = takeBack.get(this) ?? (canRelyOnAdded ? decorateAll : undefined);
    if (!finish || !(canRelyOnAdded || hasValue(field, this))) return;
    canRelyOnAdded = true;
    field.access.set(this, finish(field.access.get(this)));
  });
  return function (this: object, value) {
    if (canRelyOnAdded) return value;
    let current = decorateAll(value);
    function standIn(this: unknown, ...args: unknown[]): unknown {
      return current.apply(this, args);
    }
    takeBack.set(Object(this), (final) => {
      if (final === standIn) return current;
      current = value as AnyFunction;
      return decorateAll(final);
    });
    addLayer(standIn, { target: current, keepsGenerators: true });
    decoratePromisified(standIn, current, (decorated) => decorated);
    return standIn;
  };
}

function hasValue(field: FieldContext, owner: object): boolean {
  try {
    return field.access.get(owner) !== undefined;
  } catch {
    // A private field cannot be read before it is defined, nor at all in SWC's 2023-11 mode. The stand-in stays.
    return false;
  }
}

function stacksIn(owner: object): Stack[] {
  const byClass = processWide("decorators/fields", () => new WeakMap<object, Stack[]>());
  const stacks = byClass.get(owner) ?? [];
  byClass.set(owner, stacks);
  return stacks;
}
