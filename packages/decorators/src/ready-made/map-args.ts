import { checkFunction, expected } from "@fmt/core/kit";
import type {
  AnyFunction,
  ArgumentsOf,
  Reshaped,
  ResultOf,
  ThisOf,
  Unchecked,
} from "../base/function-types.js";
import { intercept } from "../call/intercept.js";
import { CALLED, inEveryForm } from "../decorator/calling-forms.js";
import { checkSettings } from "../decorator/options.js";
import type { Configured, Rule, RuledDecorator } from "../decorator/types.js";

export interface MapArgsOptions<F = AnyFunction, Args = Unchecked> {
  /** Takes the list of arguments that came, and returns the list that the target gets. */
  readonly map: (this: ThisOf<F>, args: Args) => Readonly<ArgumentsOf<F>>;
}

/** `F` itself if `Args` are its own parameters, so that its generics and overloads last. */
type Taking<F, Args> = unknown extends Args
  ? F
  : [Args, ArgumentsOf<F>] extends [Readonly<ArgumentsOf<F>>, Args]
    ? F
    : Reshaped<F, Extract<Args, readonly unknown[]>, ResultOf<F>>;

export interface MapArgsRule extends Rule {
  readonly serves: AnyFunction;
  readonly options: MapArgsOptions<this["target"]>;
  readonly result: this["given"] extends { map(args: infer Args): unknown }
    ? Taking<this["target"], Args>
    : never;
}

/** The forms where the compiler needs a hint to type `map`. */
interface MapArgsCalls {
  /** An unannotated `map` takes the target's own parameters. */
  <F extends AnyFunction, Args extends readonly unknown[] = ArgumentsOf<F>>(
    target: F,
    options: MapArgsOptions<F, Args>,
  ): Taking<F, Args>;
  /** With no target yet, `[]` has the list that `map` returns read as a tuple. */
  <Mapped extends readonly unknown[] | [], Args = Unchecked>(options: {
    readonly map: (this: Unchecked, args: Args) => Mapped;
  }): Configured<MapArgsRule, { readonly map: (args: Args) => Mapped }>;
}

/**
 * Converts the list of arguments on the way in.
 *
 * ```js
 * mapArgs((a, b) => a + b, { map: (args) => args.map(Number) })("1", "2"); // → 3
 * ```
 */
export const mapArgs: MapArgsCalls & RuledDecorator<MapArgsRule> = /* @__PURE__ */ inEveryForm(
  "mapArgs",
  CALLED,
  (target, options: MapArgsOptions) => {
    checkSettings(options, ["map"]);
    const { map } = options;
    checkFunction(map, "map");
    return intercept(target, function* (call) {
      const mapped = yield map.call(call.self, call.args);
      if (!Array.isArray(mapped)) throw new TypeError(expected("the result of map", "an array", mapped));
      return call.run(mapped);
    });
  },
);
