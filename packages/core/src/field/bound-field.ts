import { refuseToCutMarkup } from "../format-types/text.js";
import type { Place } from "../input/format-error.js";
import { CONVERSIONS, type Conversion } from "../value/conversions.js";
import type { BoundSpec } from "./bind-type.js";
import { type Layouts, NO_LAYOUTS } from "./layouts.js";
import { readArgument, readNames, readPath, type Step } from "./path.js";
import { laidOut } from "./put-value.js";

/** Makes the text of a field safe. It is given the value too, and the field's conversion. */
export type Escape = (text: string, value: unknown, conversion?: Conversion) => string;

/** What a field in braces and a `%` slot have in common. */
export interface Field extends Place {
  /** The template's text before the field. */
  readonly before: string;
  /** Whether the first step of its path is a name, which only an object or a `Map` can hold. */
  readonly isNamed: boolean;
  readonly path: readonly Step[];
  readonly conversion: Conversion | undefined;
}

/** A field of either language, ready for its arguments. It is data, so that binding one makes no function. */
export interface BoundField {
  readonly field: Field;
  readonly before: string;
  /** The index of the argument that its path starts from. */
  readonly argument: number;
  readonly hasPath: boolean;
  /** A function, where the arguments give a part of the spec. */
  readonly spec: BoundSpec | ((args: readonly unknown[]) => BoundSpec);
  readonly layouts: Layouts;
  readonly escape: Escape | undefined;
}

export function bindField(
  field: Field,
  argument: number,
  spec: BoundField["spec"],
  escape: Escape | undefined,
): BoundField {
  const layouts = field.conversion || escape || typeof spec === "function" ? NO_LAYOUTS : spec.layouts;
  return { field, before: field.before, argument, hasPath: field.path.length > 0, spec, layouts, escape };
}

/** Finds a field's value among the arguments. */
export function readField({ field, argument, hasPath }: BoundField, args: readonly unknown[]): unknown {
  if (!hasPath) return readArgument(args, argument, field);
  const root = field.isNamed ? readNames(args, argument, field) : readArgument(args, argument, field);
  return readPath(root, field.path, field);
}

/** Converts, writes, pads and escapes a field's value. */
export function writeField(bound: BoundField, value: unknown, args: readonly unknown[]): string {
  return laidOut(value, bound.layouts) ?? renderField(bound, value, args);
}

function renderField({ field, spec, escape }: BoundField, value: unknown, args: readonly unknown[]): string {
  const { conversion } = field;
  const converted = conversion ? CONVERSIONS[conversion](value) : value;
  const { render, textStyle } = typeof spec === "function" ? spec(args) : spec;
  // After "!s" the type sees a string, but `escape` still takes the value for markup.
  if (conversion === "s" && textStyle) refuseToCutMarkup(value, converted as string, textStyle, field);
  const text = render(converted, field);
  return escape ? escape(text, value, conversion) : text;
}
