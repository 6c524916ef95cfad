import { type FormatterOptions, type FormatterTypes, readFormatterOptions } from "./formatter-options.js";
import { checkString } from "./input/check.js";
import type { Place } from "./input/format-error.js";
import { type BoundPrintf, compilePrintf, fillPrintf } from "./printf/compile-printf.js";
import { cached } from "./runtime/cache.js";
import { checkResult, compileSpec } from "./spec/compile-spec.js";
import { customRenderer } from "./spec/custom-types.js";
import type { Renderer } from "./spec/renderer.js";
import { compileTemplate, loneSpec } from "./template/compile-template.js";
import { compiled } from "./template/compiled.js";
import { type BoundTemplate, type Escape, fill } from "./template/fill.js";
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
export class Formatter<Types extends Partial<FormatterTypes<keyof Types>> = NoTypes> {
  readonly #escape: Escape | undefined;
  readonly #rendererFor: (spec: string) => Renderer;
  readonly #templateFor: (template: string) => BoundTemplate;
  readonly #printfFor: (template: string) => BoundPrintf;
  /** The field that a subclass's `formatField` is working on, so that an error from `super` can point at it. */
  #field: Place | undefined;

  constructor(options: FormatterOptions<Types> = {}) {
    const { ruler, grouping, types, escape } = readFormatterOptions(options);
    this.#escape = escape;
    this.#rendererFor = cached(
      (spec) => customRenderer(spec, types, ruler) ?? compileSpec(spec, ruler, grouping),
    );
    this.#templateFor = cached((template) =>
      compileTemplate(template, (spec) => this.#fieldRenderer(spec), escape),
    );
    this.#printfFor = cached((template) => compilePrintf(template, ruler, escape));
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
    return compiled(template, this.#templateFor(template));
  }

  /** The same as the function `formatValue`, with this formatter's settings. */
  formatValue<Value extends Argument, Spec extends string = "">(
    value: Value,
    spec: CheckedSpec<Spec, Value, TypesInUse<this["formatField"], Types>> = "" as Spec,
  ): string {
    checkString(spec, "spec");
    const text = this.#fieldRenderer(spec)(value, loneSpec(spec));
    return this.#escape ? this.#escape(text, value) : text;
  }

  /** The same as the function `sprintf`, with this formatter's `width` and `escape`. */
  sprintf<T extends string, Args extends Argument[]>(template: T, ...args: SprintfArgs<T, Args>): string {
    checkString(template, "template");
    return fillPrintf(this.#printfFor(template), args);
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
    return this.#rendererFor(spec)(value, this.#field ?? loneSpec(spec));
  }

  #fieldRenderer(spec: string): Renderer {
    if (!isOverridden(this.formatField)) return this.#rendererFor(spec);
    return (value, place) => {
      const outer = this.#field;
      this.#field = place;
      try {
        return checkResult(this.formatField(value, spec), value, "formatField", place);
      } finally {
        this.#field = outer;
      }
    };
  }
}

/** Inside the class this would compile to a statement after it, which keeps the class in every bundle. */
function isOverridden(formatField: unknown): boolean {
  return formatField !== Formatter.prototype.formatField;
}
