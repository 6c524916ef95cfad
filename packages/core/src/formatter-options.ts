import type { Escape } from "./field/bound-field.js";
import { type CustomTypes, type FormatterTypes, readCustomTypes } from "./format-types/custom.js";
import type { FormatType } from "./format-types/format-type.js";
import { checkChoice, checkFunction, checkOptions, checkString } from "./input/check.js";
import { checkLocale } from "./input/locale.js";
import { warnOfMisspelt } from "./input/misspelt.js";
import { isRaw } from "./input/raw.js";
import type { Surroundings } from "./spec/style.js";
import { CODE_POINTS, COLUMNS } from "./width/ruler.js";

export interface FormatterOptions<Types extends Partial<CustomTypes<keyof Types>> = FormatterTypes> {
  /** What widths count: terminal `"columns"` (the default), or `"codepoints"` exactly as CPython does. */
  readonly width?: "columns" | "codepoints" | undefined;
  /** A BCP 47 tag, for `L`, `n`, `bytes`, `ibytes`, `compact` and `ago`. Without it, `L` and `n` group nothing. */
  readonly locale?: string | undefined;
  /** Types of your own, by name. Fill, align and width are applied for you. */
  readonly types?: (Types & (CustomTypes | object)) | undefined;
  /** Applied to every field after padding; never to the template's own text, or to a value from `raw`. */
  readonly escape?: ((text: string) => string) | undefined;
}

export function readFormatterOptions(options: FormatterOptions<object>): {
  surroundings: Surroundings;
  types: ReadonlyMap<string, FormatType>;
  escape: Escape | undefined;
} {
  checkOptions(options);
  warnOfMisspelt(options, ["width", "locale", "types", "escape"], {
    lang: "locale",
    language: "locale",
    formats: "types",
    transformers: "types",
  });
  const { width = "columns", locale, types = {}, escape } = options;
  checkChoice(width, "width", ["columns", "codepoints"]);
  if (locale !== undefined) checkLocale(locale);
  return {
    surroundings: { ruler: width === "columns" ? COLUMNS : CODE_POINTS, locale },
    types: readCustomTypes(types),
    escape: escape === undefined ? undefined : readEscape(escape),
  };
}

function readEscape(escape: (text: string) => string): Escape {
  checkFunction(escape, "escape");
  return (text, value, conversion) => {
    // A raw value is trusted as markup only as itself: its literal is text like any other.
    if (isRaw(value) && conversion !== "r" && conversion !== "a") return text;
    const escaped = escape(text);
    checkString(escaped, "the result of escape");
    return escaped;
  };
}
