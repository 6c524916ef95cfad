import { plainSpec } from "../field/bind-spec.js";
import { readField, writeField } from "../field/bound-field.js";
import { checkString } from "../input/check.js";
import type { Place } from "../input/format-error.js";
import type { Conversion } from "../value/conversions.js";
import { bindBraceField } from "./compile-template.js";
import { parseTemplate } from "./parse-template.js";

/** One field of a template. Its functions throw what `format` would. */
interface SplitField extends Place {
  /** The template's text before the field, with `{{` and `}}` as single braces. */
  readonly before: string;
  /** The name that a named field starts with. */
  readonly name: string | undefined;
  readonly conversion: Conversion | undefined;
  /** As it is written. */
  readonly spec: string;
  /** Finds the field's value among the arguments. */
  read(args: readonly unknown[]): unknown;
  /** Converts, writes and pads a value. A spec with fields of its own reads them from `args`. */
  write(value: unknown, args: readonly unknown[]): string;
}

/** Takes a template in braces apart, for a caller that puts the pieces together in its own way. It keeps no cache. */
export function splitTemplate(template: string): { fields: readonly SplitField[]; tail: string } {
  checkString(template, "template");
  const whole = parseTemplate(template);
  const fields = whole.fields.map((field): SplitField => {
    const { start, end, before, conversion, spec } = field;
    const bound = bindBraceField(field, whole, plainSpec);
    return {
      template,
      start,
      end,
      before,
      name: field.isNamed ? field.path[0]?.key : undefined,
      conversion,
      spec,
      read: (args) => readField(bound, args),
      write: (value, args) => writeField(bound, value, args),
    };
  });
  return { fields, tail: whole.tail };
}
