import { checkChoice, checkFunction, checkOptions, checkString, expected } from "./input/check.js";
import { isRaw } from "./input/raw.js";
import { type Grouping, localeGrouping } from "./number/grouping.js";
import type { CustomTypes } from "./spec/custom-types.js";
import type { Escape } from "./template/fill.js";
import { CODE_POINTS, COLUMNS, type Ruler } from "./width/ruler.js";

// biome-ignore lint/suspicious/noExplicitAny: a function with any parameter must fit, and so must `(value) => …`
type WriteValue = (value: any) => string;

/** A `Formatter`'s own types, by name. The parameter of each function says which values its type takes. */
export type FormatterTypes<Name extends PropertyKey = string> = Readonly<Record<Name, WriteValue>>;

export interface FormatterOptions<Types extends Partial<FormatterTypes<keyof Types>> = FormatterTypes> {
  /** What widths count: terminal `"columns"` (the default), or `"codepoints"` exactly as CPython does. */
  readonly width?: "columns" | "codepoints" | undefined;
  /** A BCP 47 tag, for the separators and grouping of type `n`. Without it `n` is the C locale's. */
  readonly locale?: string | undefined;
  /** Types of your own, by name. Fill, align and width are applied for you. */
  readonly types?: (Types & (FormatterTypes | object)) | undefined;
  /** Applied to every field after padding; never to the template's own text, or to a value from `raw`. */
  readonly escape?: ((text: string) => string) | undefined;
}

export function readFormatterOptions(options: FormatterOptions<object>): {
  ruler: Ruler;
  grouping: Grouping | undefined;
  types: CustomTypes;
  escape: Escape | undefined;
} {
  checkOptions(options);
  const { width = "columns", locale, types = {}, escape } = options;
  checkChoice(width, "width", ["columns", "codepoints"]);
  return {
    ruler: width === "columns" ? COLUMNS : CODE_POINTS,
    grouping: locale === undefined ? undefined : readLocale(locale),
    types: readTypes(types),
    escape: escape === undefined ? undefined : readEscape(escape),
  };
}

function readLocale(locale: string): Grouping {
  checkString(locale, "locale");
  try {
    // For a tag that it does not know, Intl would quietly use the host's locale.
    if (Intl.NumberFormat.supportedLocalesOf(locale).length > 0) return localeGrouping(locale);
  } catch {
    // A malformed tag gets the same message as an unknown one.
  }
  throw new RangeError(expected("locale", 'a BCP 47 tag that this runtime knows, such as "de-DE"', locale));
}

function readTypes(types: object): CustomTypes {
  checkOptions(types, "types");
  const entries = Object.entries(types);
  for (const [name, write] of entries) {
    if (!/^[^\d<>=^{}][^{}]*$/.test(name)) {
      throw new RangeError(
        expected("a type's name", "free of braces, and not to start like a width or an alignment", name),
      );
    }
    checkFunction(write, `types.${name}`);
  }
  return entries.sort(([a], [b]) => b.length - a.length);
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
