import { bindSpecWith, writeValue } from "./field/bind-spec.js";
import type { BoundSpec } from "./field/bind-type.js";
import type { Escape } from "./field/bound-field.js";
import { type BoundTemplate, fill } from "./field/fill.js";
import { NO_LAYOUTS } from "./field/layouts.js";
import { OUTLINE_SPEC, outlineSpec } from "./field/read-spec.js";
import type { CustomTypes, FormatterTypes } from "./format-types/custom.js";
import { type FormatterOptions, readFormatterOptions } from "./formatter-options.js";
import { checkString } from "./input/check.js";
import type { Place } from "./input/format-error.js";
import { bindSlot } from "./printf/bind-slot.js";
import { compilePrintf, fillPrintf } from "./printf/compile-printf.js";
import { cached, MAX_TEMPLATES } from "./runtime/cache.js";
import { checkResult, wholeOf } from "./spec/cannot-format.js";
import { compileTemplate } from "./template/compile-template.js";
import { compiled } from "./template/compiled.js";
import type {
  Argument,
  CheckedSpec,
  CheckedTemplate,
  CompiledTemplate,
  FormatArgs,
  NoTypes,
  SprintfArgs,
} from "./typecheck/arguments.js";

/** An override of `formatField` may take any spec and value. It is told from the original by having no `this`. */
type TypesInUse<FormatField, Types> = unknown extends ThisParameterType<FormatField> ? FormatterTypes : Types;

/**
 * `format`, `compile`, `formatValue` and `sprintf` with settings of your own. `Types` is inferred from the
 * option `types`; a subclass that passes some to `super` names them: `extends Formatter<typeof types>`.
 *
 * ```js
 * const shout = new Formatter({ types: { up: (text) => text.toUpperCase() } });
 * shout.format("{:>4up}!", "ab"); // → "  AB!"
 * ```
 */
export class Formatter<Types extends Partial<CustomTypes<keyof Types>> = NoTypes> {
  readonly #escape: Escape | undefined;
  readonly #specFor: (spec: string) => BoundSpec;
  readonly #templateFor: (template: string) => BoundTemplate;
  readonly #printfFor: (template: string) => BoundTemplate;
  /** The field that a subclass's `formatField` is working on, so that an error from `super` can point at it. */
  #field: Place | undefined;

  constructor(options: FormatterOptions<Types> = {}) {
    const { surroundings, types, escape } = readFormatterOptions(options);
    this.#escape = escape;
    this.#specFor = cached((spec) => bindSpecWith(types, spec, surroundings));
    const fieldSpec = (spec: string): BoundSpec => this.#fieldSpec(spec);
    const slotFor = cached((slot) => bindSlot(slot, surroundings));
    this.#templateFor = cached((template) => compileTemplate(template, fieldSpec, escape), MAX_TEMPLATES);
    this.#printfFor = cached((template) => compilePrintf(template, slotFor, escape), MAX_TEMPLATES);
    Object.defineProperty(this, OUTLINE_SPEC, { value: (spec: string) => outlineSpec(spec, types) });
  }

  /** The same as the function `format`, with this formatter's settings. */
  format<T extends string, Args extends Argument[]>(
    template: T,
    ...args: FormatArgs<T, Args, TypesInUse<this["formatField"], Types>>
  ): string {
    checkString(template, "template");
    return fill(this.#templateFor(template), args);
  }

  /** The same as the function `compile`, with this formatter's settings. */
  compile<T extends string>(
    template: CheckedTemplate<T, TypesInUse<this["formatField"], Types>>,
  ): CompiledTemplate<T, TypesInUse<this["formatField"], Types>> {
    checkString(template, "template");
    return compiled(this.#templateFor(template));
  }

  /** The same as the function `formatValue`, with this formatter's settings. */
  formatValue<Value extends Argument, Spec extends string = "">(
    value: Value,
    spec: CheckedSpec<Spec, Value, TypesInUse<this["formatField"], Types>> = "" as Spec,
  ): string {
    checkString(spec, "spec");
    const text = writeValue(value, this.#fieldSpec(spec), wholeOf(spec));
    return this.#escape ? this.#escape(text, value) : text;
  }

  /** The same as the function `sprintf`, with this formatter's `width` and `escape`. */
  sprintf<T extends string, Args extends Argument[]>(template: T, ...args: SprintfArgs<T, Args>): string {
    checkString(template, "template");
    return fillPrintf(template, this.#printfFor(template), args);
  }

  /**
   * Writes one field in braces, after its conversion and before `escape`. A subclass may override it.
   * An override that leaves out the `this` parameter turns off the compile-time checks of specs and values.
   *
   * ```js
   * class Dashes extends Formatter {
   *   formatField(value, spec) {
   *     return value === null ? "-" : super.formatField(value, spec);
   *   }
   * }
   * new Dashes().format("{:.1f} {:.1f}", 1, null); // → "1.0 -"
   * ```
   */
  formatField(this: Formatter, value: unknown, spec: string): string {
    checkString(spec, "spec");
    return writeValue(value, this.#specFor(spec), this.#field ?? wholeOf(spec));
  }

  /** A spec as this formatter's fields have it: through `formatField`, if a subclass overrides that. */
  #fieldSpec(spec: string): BoundSpec {
    const bound = this.#specFor(spec);
    if (!isOverridden(this.formatField)) return bound;
    const render = (value: unknown, place: Place): string => {
      const outer = this.#field;
      this.#field = place;
      try {
        return checkResult(this.formatField(value, spec), value, "formatField", place);
      } finally {
        this.#field = outer;
      }
    };
    return { render, layouts: NO_LAYOUTS, textStyle: bound.textStyle };
  }
}

/** Inside the class this would compile to a statement after it, which keeps the class in every bundle. */
function isOverridden(formatField: unknown): boolean {
  return formatField !== Formatter.prototype.formatField;
}
