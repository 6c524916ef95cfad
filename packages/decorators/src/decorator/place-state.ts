import type { FlexDecoratorContext } from "./calling-forms.js";

const states = /* @__PURE__ */ new WeakMap<FlexDecoratorContext, Map<unknown, unknown>>();

/**
 * State that is one for the place where a decorator is written. A decorator's closure is not: a field is decorated
 * anew for each instance, and so is a function's promisified form. `key` tells the parts of a `compose` apart.
 */
export function stateAt<State>(place: FlexDecoratorContext, key: unknown, create: () => State): State {
  const byKey = states.get(place) ?? new Map();
  states.set(place, byKey);
  if (!byKey.has(key)) byKey.set(key, create());
  return byKey.get(key);
}
