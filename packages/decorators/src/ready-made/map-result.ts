import { checkFunction } from "@fmt/core/kit";
import type {
  AnyFunction,
  ArgumentsOf,
  Delivered,
  KeptIfFits,
  Reshaped,
  ResultOf,
  ThisOf,
} from "../base/function-types.js";
import { intercept } from "../call/intercept.js";
import { CALLED, inEveryForm } from "../decorator/calling-forms.js";
import { checkSettings } from "../decorator/options.js";
import type { Rule, RuledDecorator } from "../decorator/types.js";

export interface MapResultOptions<F = AnyFunction> {
  /** Takes the target's result, once it has settled, and returns the one that the caller gets. A generator comes unread. */
  readonly map: (this: ThisOf<F>, result: Awaited<ResultOf<F>>) => unknown;
}

/** The exact new signature, unless `F` describes it too and has overloads or generics that it would lose. */
type Mapping<F, Mapped, Exact = Reshaped<F, ArgumentsOf<F>, Delivered<ResultOf<F>, Mapped>>> = Exact extends F
  ? Exact
  : KeptIfFits<F, Mapped, Exact>;

export interface MapResultRule extends Rule {
  readonly serves: AnyFunction;
  readonly options: MapResultOptions<this["target"]>;
  readonly result: this["given"] extends { map(result: never): infer Mapped }
    ? Mapping<this["target"], Mapped>
    : never;
}

/**
 * Converts the result on the way out.
 *
 * ```js
 * mapResult(Math.max, { map: (n) => n.toFixed(1) })(1, 2); // → "2.0"
 * ```
 */
export const mapResult: RuledDecorator<MapResultRule> = /* @__PURE__ */ inEveryForm(
  "mapResult",
  CALLED,
  (target, options: MapResultOptions) => {
    checkSettings(options, ["map"]);
    const { map } = options;
    checkFunction(map, "map");
    return intercept(
      target,
      function* (call) {
        return map.call(call.self, yield call.run());
      },
      { keepsGenerators: false },
    );
  },
);
