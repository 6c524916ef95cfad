import { cached } from "./cache.js";
import type { Place } from "./format-error.js";
import { type FormatterOptions, readFormatterOptions } from "./formatter-options.js";
import { checkString } from "./input/check.js";
import { compilePrintf } from "./printf/compile-printf.js";
import { isRaw } from "./raw.js";
import { checkResult, compileSpec } from "./spec/compile-spec.js";
import { customRenderer } from "./spec/custom-types.js";
import type { Renderer } from "./spec/renderer.js";
import { compileTemplate, type Escape, type Fill, loneSpec } from "./template/compile-template.js";

/**
 * `format`, `compile`, `formatValue` and `sprintf` with settings of your own.
 *
 * ```js
 * const shout = new Formatter({ types: { up: (text) => text.toUpperCase() } });
 * shout.format("{:>4up}!", "ab"); // → "  AB!"
 * ```
 */
export class Formatter {
  readonly #escape: Escape | undefined;
  readonly #rendererFor: (spec: string) => Renderer;
  readonly #fillFor: (template: string) => Fill;
  readonly #printfFillFor: (template: string) => Fill;
  /** The field that a subclass's `formatField` is working on, so that an error from `super` can point at it. */
  #field: Place | undefined;

  constructor(options: FormatterOptions = {}) {
    const { settings, types, escape } = readFormatterOptions(options);
    this.#escape = escape;
    this.#rendererFor = cached(
      (spec) => customRenderer(spec, types, settings.ruler) ?? compileSpec(spec, settings),
    );
    this.#fillFor = cached((template) =>
      compileTemplate(template, (spec) => this.#fieldRenderer(spec), escape),
    );
    this.#printfFillFor = cached((template) => compilePrintf(template, settings.ruler, escape));
  }

  /** The same as the function `format`, with this formatter's settings. */
  format(template: string, ...args: unknown[]): string {
    checkString(template, "template");
    return this.#fillFor(template)(args);
  }

  /** The same as the function `compile`, with this formatter's settings. */
  compile(template: string): (...args: unknown[]) => string {
    checkString(template, "template");
    const fill = this.#fillFor(template);
    return (...args) => fill(args);
  }

  /** The same as the function `formatValue`, with this formatter's settings. */
  formatValue(value: unknown, spec = ""): string {
    checkString(spec, "spec");
    const text = this.#fieldRenderer(spec)(value, loneSpec(spec));
    return this.#escape && !isRaw(value) ? this.#escape(text) : text;
  }

  /** The same as the function `sprintf`, with this formatter's `width` and `escape`. */
  sprintf(template: string, ...args: unknown[]): string {
    checkString(template, "template");
    return this.#printfFillFor(template)(args);
  }

  /**
   * Writes one field in braces, after its conversion and before `escape`. A subclass may override it.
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
  formatField(value: unknown, spec: string): string {
    checkString(spec, "spec");
    return this.#rendererFor(spec)(value, this.#field ?? loneSpec(spec));
  }

  #fieldRenderer(spec: string): Renderer {
    if (this.formatField === Formatter.prototype.formatField) return this.#rendererFor(spec);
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
