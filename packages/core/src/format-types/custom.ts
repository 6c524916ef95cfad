import { checkChoice, checkFunction, checkOptions, expected } from "../input/check.js";
import { warnOfMisspelt } from "../input/misspelt.js";
import { type Option, parseSpec, type Spec, strayOption } from "../spec/parse-spec.js";
import type { FieldSpec } from "../spec/style.js";
import { ALIGNS, type Side } from "../width/padding.js";
import { builtInType } from "./built-in.js";
import type { FormatType, Operand } from "./format-type.js";

// biome-ignore lint/suspicious/noExplicitAny: a function with any parameter must fit, and so must `(value) => …`
type AnyParameter = any;

/** A `Formatter`'s own types, by name, where each is a function. Its parameter says which values the type takes. */
export type FormatterTypes<Name extends PropertyKey = string> = Readonly<
  Record<Name, (value: AnyParameter) => string>
>;

/**
 * A type of your own that takes a sign, `#`, a separator and a precision, besides fill, align and width.
 *
 * ```js
 * const usd = { align: "right", write: (n, { precision = 2 }) => `$${n.toFixed(precision)}` };
 * new Formatter({ types: { usd } }).format("{:7usd}|{:.0usd}", 5, 12); // → "  $5.00|$12"
 * ```
 */
export interface CustomType<Value = AnyParameter> {
  /** Writes a value, with no padding. The first parameter says which values the type takes. */
  readonly write: (value: Value, spec: FieldSpec) => string;
  /** Where a field with no alignment of its own goes. Default: `"left"`. */
  readonly align?: Side | (string & {}) | undefined;
}

/** A `Formatter`'s own types, by name, in either form. */
export type CustomTypes<Name extends PropertyKey = string> = Readonly<
  Record<Name, FormatterTypes[string] | CustomType>
>;

/** The options that a `CustomType` takes. */
export const CUSTOM_OPTIONS = [
  "= alignment",
  "sign",
  "#",
  "comma",
  "underscore",
  "precision",
] satisfies Option[];

const ANYTHING: Operand<unknown> = { read: (value) => value };

/** Makes entries of a formatter's option `types`. The longest names come first. */
export function readCustomTypes(types: object): ReadonlyMap<string, FormatType> {
  checkOptions(types, "types");
  const entries = Object.entries(types).sort(([a], [b]) => b.length - a.length);
  return new Map(entries.map(([name, given]) => [name, entryOf(name, given)]));
}

function entryOf(name: string, given: CustomTypes[string]): FormatType {
  if (!/^[^\d<>=^{}][^{}]*$/.test(name)) {
    throw new RangeError(
      expected("a type's name", "free of braces, and not to start like a width or an alignment", name),
    );
  }
  const subject = "a type of your own";
  if (typeof given === "function") {
    return { subject, align: "left", options: [], takes: ANYTHING, write: (value) => given(value) };
  }
  if (typeof given !== "object" || given === null) {
    throw new TypeError(expected(`types.${name}`, "a function, or an object with a function write", given));
  }
  warnOfMisspelt(given, ["write", "align"], { alignment: "align", format: "write" });
  const { align = "left" } = given;
  checkFunction(given.write, `types.${name}.write`);
  checkChoice(align, `types.${name}.align`, Object.keys(ALIGNS));
  return {
    subject,
    align: align as Side,
    options: CUSTOM_OPTIONS,
    takes: ANYTHING,
    write: (value, { sign, alternate, grouping, precision, locale }) =>
      given.write(value, { sign, alternate, grouping, precision, locale }),
  };
}

/**
 * Finds the one of `types` that a spec ends in. The name is matched first, so that the "z" of a type called "zip" is
 * not read as an option.
 */
export function findCustomType(
  text: string,
  types: ReadonlyMap<string, FormatType>,
): { type: FormatType; spec: Spec } | undefined {
  for (const [name, type] of types) {
    if (!text.endsWith(name)) continue;
    const options = parseSpec(text.slice(0, -name.length));
    const suits = options.type === "" && strayOption(options, type.options) === undefined;
    if (suits) return { type, spec: { ...options, type: name } };
    // With other options the spec is a built-in type's, if there is one to read it.
    const spec = parseSpec(text);
    if (spec.type === name && name !== "n" && !builtInType(name)) return { type, spec };
  }
  return undefined;
}
