/// <reference lib="esnext.disposable" preserve="true" />
import { describe, expected } from "@fmt/core/kit";
import type { AnyClass, ResultOf, Unchecked } from "../base/function-types.js";
import { cannotServe, inEveryForm } from "../decorator/calling-forms.js";
import { checkSettings } from "../decorator/options.js";
import type { Rule, RuledDecorator } from "../decorator/types.js";
import { preserve } from "../wrapper/preserve.js";

/** The keys of the methods that can be called without arguments. */
type MethodsOf<Instance> = unknown extends Instance
  ? string | symbol
  : { [Key in keyof Instance]: Instance[Key] extends () => unknown ? Key : never }[keyof Instance];

export interface AutoCloseOptions<Class = AnyClass> {
  /** The method to call. `"close"` by default. */
  readonly method?: MethodsOf<ResultOf<Class>> | undefined;
}

/** A class without `close` must name another method. */
type OptionsOf<Class, Methods> = "close" extends Methods
  ? AutoCloseOptions<Class> | undefined
  : { readonly method: Methods };

export interface AutoCloseRule extends Rule {
  readonly serves: AnyClass;
  readonly options: OptionsOf<this["target"], MethodsOf<ResultOf<this["target"]>>>;
  readonly result: this["target"] & (new (...args: Unchecked[]) => Disposable & AsyncDisposable);
}

/**
 * Lets `using` and `await using` close the instances of a class: they call its `close` method, once. Only the
 * function form can show that in the class's type.
 *
 * ```ts
 * const Door = autoClose(class { open = true; close() { this.open = false; } });
 * const door = new Door();
 * { using _ = door; }
 * door.open; // → false
 * ```
 */
export const autoClose: RuledDecorator<AutoCloseRule> = /* @__PURE__ */ inEveryForm(
  "autoClose",
  // Built-in classes, and those compiled to ES5, show as functions.
  ["class", "function"],
  (target, options: AutoCloseOptions = {}, context) => {
    checkSettings(options, ["method"]);
    const { method = "close" } = options;
    if (typeof method !== "string" && typeof method !== "symbol") {
      throw new TypeError(expected("method", "a string or a symbol", method));
    }
    if (typeof target.prototype?.[method] !== "function") {
      throw cannotServe("autoClose", context, `expected a class with a method ${describe(method)}`);
    }

    // Where a runtime lacks the symbols, compilers that lower `using` look for these.
    const dispose: symbol = Symbol.dispose ?? Symbol.for("Symbol.dispose");
    const asyncDispose: symbol = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
    const isOverridden = method === dispose || method === asyncDispose;

    /** What closing returned for each instance, so that a second `await using` waits for the same promise. */
    const closed = new WeakMap<object, unknown>();
    function close(instance: Unchecked): unknown {
      if (closed.has(instance)) return closed.get(instance);
      // Marked first: a method that throws, or disposes of its own instance, is still called only once.
      closed.set(instance, undefined);
      const result = (isOverridden ? target.prototype : instance)[method].call(instance);
      closed.set(instance, result);
      return result;
    }

    class Closing extends (target as unknown as AnyClass) {
      [dispose](): void {
        close(this);
      }
      async [asyncDispose](): Promise<void> {
        await close(this);
      }
    }
    return preserve(Closing, target);
  },
);
