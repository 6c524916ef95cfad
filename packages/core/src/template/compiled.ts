import { type BoundTemplate, fill } from "../field/fill.js";
import type { Layouts } from "../field/layouts.js";
import { laidOut } from "../field/put-value.js";

/** Registered, so that a `Styler` knows the functions of another copy of this package. */
const ARGUMENT_COUNT = /* @__PURE__ */ Symbol.for("@fmt/argument-count");

/** The function that `compile` returns. */
export function compiled(template: BoundTemplate): (...args: unknown[]) => string {
  const layouts = loneLayouts(template);
  const call = layouts
    ? (...args: unknown[]): string => laidOut(args[0], layouts) ?? fill(template, args)
    : (...args: unknown[]): string => fill(template, args);
  return Object.defineProperty(call, ARGUMENT_COUNT, { value: template.argumentCount });
}

/** The layouts of a template that is one field and no text, such as `{:,.2f}`. It needs no loop. */
function loneLayouts({ fields, tail, isInOrder }: BoundTemplate): Layouts | undefined {
  const [field] = fields;
  return fields.length === 1 && isInOrder && field?.before === "" && tail === "" ? field.layouts : undefined;
}

/** How many arguments a function from `compile` reads. Any other function may read them all. */
export function argumentsReadBy(call: object): number {
  return (call as { [ARGUMENT_COUNT]?: number })[ARGUMENT_COUNT] ?? Infinity;
}
