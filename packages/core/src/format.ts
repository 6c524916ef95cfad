import { plainSpec, writeValue } from "./field/bind-spec.js";
import { fill } from "./field/fill.js";
import { checkString } from "./input/check.js";
import { cached, MAX_TEMPLATES } from "./runtime/cache.js";
import { wholeOf } from "./spec/cannot-format.js";
import { compileTemplate } from "./template/compile-template.js";
import { compiled } from "./template/compiled.js";
import type {
  Argument,
  CheckedSpec,
  CheckedTemplate,
  CompiledTemplate,
  FormatArgs,
} from "./typecheck/arguments.js";

const templateFor = /* @__PURE__ */ cached((template) => compileTemplate(template, plainSpec), MAX_TEMPLATES);

/**
 * Python's `str.format`. Named fields read the object or `Map` that follows the positional arguments.
 * A literal template is checked against its arguments at compile time.
 *
 * ```js
 * format("{:<6}{price:>8,.2f}", "Tea", { price: 1234.5 }); // → "Tea   1,234.50"
 * format("{:.2f}", "3"); // error: expected a number or a bigint
 * ```
 */
export function format<T extends string, Args extends Argument[]>(
  template: T,
  ...args: FormatArgs<T, Args>
): string {
  checkString(template, "template");
  return fill(templateFor(template), args);
}

/**
 * Parses a template now, and returns a function that checks its arguments and fills it as `format` does.
 *
 * ```js
 * [{ name: "a" }, { name: "b" }].map(compile("<{name}>")); // → ["<a>", "<b>"]
 * ```
 */
export function compile<T extends string>(template: CheckedTemplate<T>): CompiledTemplate<T> {
  checkString(template, "template");
  return compiled(templateFor(template));
}

/**
 * Python's built-in `format`: one value under one spec, the part of a field after its colon.
 * A literal spec is checked against the value at compile time.
 *
 * ```js
 * formatValue(0.256, ".1%"); // → "25.6%"
 * ```
 */
export function formatValue<Value extends Argument, Spec extends string = "">(
  value: Value,
  spec: CheckedSpec<Spec, Value> = "" as Spec,
): string {
  checkString(spec, "spec");
  return writeValue(value, plainSpec(spec), wholeOf(spec));
}
