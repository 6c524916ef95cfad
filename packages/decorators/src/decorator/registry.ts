import { checkString, describe, expected } from "@fmt/core/kit";
import type { AnyFunction, Decoratable } from "../base/function-types.js";
import { cannotServe } from "./calling-forms.js";
import { flexDecorator } from "./flex-decorator.js";
import type { FlexDecorator } from "./types.js";

/** A table of functions. Iterating gives them in the order they were registered. */
export interface Registry<F extends Decoratable = AnyFunction> extends Iterable<F> {
  /** Adds its target to the table, unchanged, under its own name or the one given. */
  readonly register: FlexDecorator<string | undefined, F>;
  /** Finds a function by its name or its position. A negative position counts from the end. */
  get(nameOrIndex: string | number): F | undefined;
}

/**
 * Makes a table of functions, with a decorator that adds to it. A duplicate name is a `RangeError`.
 *
 * ```js
 * const steps = createRegistry();
 * steps.register(Math.floor);
 * steps.register(Math.ceil, "up");
 * [steps.get(0)(1.5), steps.get("up")(1.5), [...steps].length]; // → [1, 2, 2]
 * ```
 */
export function createRegistry<F extends Decoratable = AnyFunction>(): Registry<F> {
  const byName = new Map<string, F>();
  const inOrder: F[] = [];

  const register: unknown = flexDecorator(
    (target: Decoratable, given: string | undefined, context) => {
      const name = given === undefined ? context.name : given;
      checkString(name, "the name");
      if (name === "") throw cannotServe("register", context, 'expected a name, as in register(fn, "name")');
      if (byName.has(name)) throw new RangeError(`Cannot register ${describe(name)}: the name is taken`);
      byName.set(name, target as F);
      inOrder.push(target as F);
    },
    // A field is decorated anew for each instance, so its name would be taken by the second.
    { name: "register", kinds: ["function", "method", "class"] },
  );

  return {
    register: register as Registry<F>["register"],
    get(nameOrIndex) {
      if (typeof nameOrIndex === "string") return byName.get(nameOrIndex);
      if (Number.isInteger(nameOrIndex)) return inOrder.at(nameOrIndex);
      throw new TypeError(expected("the key", "a name or a whole number", nameOrIndex));
    },
    [Symbol.iterator]: () => inOrder.values(),
  };
}
