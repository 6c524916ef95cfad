import { brand, checkFunction, isInstance } from "@fmt/core/kit";
import type { AnyFunction, Hook, ResultOf, Verdict } from "../base/function-types.js";
import { holds } from "../call/drive.js";
import { intercept } from "../call/intercept.js";
import { CALLED, cannotServe, inEveryForm } from "../decorator/calling-forms.js";
import { checkCallbacks, checkSettings, shownName } from "../decorator/options.js";
import type { Keeps, RuledDecorator } from "../decorator/types.js";
import { generatorKind, isAsync } from "../wrapper/declared.js";

export interface GuardOptions<F = AnyFunction> {
  /** Whether the call may go ahead. To be async, it needs a target that is declared `async`. */
  readonly when: Hook<F, Verdict<F>>;
  /** Runs in place of a call that may not. Without it, that call throws a `GuardError`. */
  readonly otherwise?: Hook<F, ResultOf<F> | Awaited<ResultOf<F>>> | undefined;
}

export interface GuardRule extends Keeps {
  readonly options: GuardOptions<this["target"]>;
}

/** Thrown for a call that `guard` refuses, where there is no `otherwise`. */
export class GuardError extends Error {
  override readonly name = "GuardError";

  /** @internal */
  constructor(...args: ConstructorParameters<ErrorConstructor>) {
    super(...args);
    brand(this, "GuardError");
  }

  /** @internal An error from another copy of this package is an instance too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "GuardError");
  }
}

/**
 * Calls its target only if `when` holds. The target never runs if `when` throws, rejects or gives false.
 *
 * ```js
 * guard(Math.sqrt, { when: (x) => x >= 0 })(-1); // throws GuardError: sqrt
 * ```
 */
export const guard: RuledDecorator<GuardRule> = /* @__PURE__ */ inEveryForm(
  "guard",
  CALLED,
  (target, options: GuardOptions, context) => {
    checkSettings(options, ["when", "otherwise"], { fallback: "otherwise", else: "otherwise" });
    const { when, otherwise } = options;
    checkFunction(when, "when");
    checkCallbacks({ otherwise });
    if (isAsync(when) && !isAsync(target) && generatorKind(target) !== "async") {
      throw cannotServe("guard", context, "an async when needs a target that is declared async");
    }
    return intercept(target, function* (call) {
      const { self, args } = call;
      if (holds(yield when.apply(self, args))) return call.run();
      if (otherwise) return otherwise.apply(self, args);
      throw new GuardError(`Cannot call ${shownName(context)}: its guard refused the call`);
    });
  },
);
