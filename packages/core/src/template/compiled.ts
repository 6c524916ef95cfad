import { type BoundTemplate, fill } from "./fill.js";
import { parseTemplate } from "./parse-template.js";

const templates = new WeakMap<object, string>();

/** The function that `compile` returns for `template`. */
export function compiled(template: string, bound: BoundTemplate): (...args: unknown[]) => string {
  const call = (...args: unknown[]): string => fill(bound, args);
  templates.set(call, template);
  return call;
}

/** How many arguments a function from `compile` reads. Any other function may read them all. */
export function argumentsReadBy(call: object): number {
  const template = templates.get(call);
  if (template === undefined) return Infinity;
  const { namedArgument, hasNames } = parseTemplate(template);
  return namedArgument + (hasNames ? 1 : 0);
}
