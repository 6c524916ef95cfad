import type { BoundSpec } from "../field/bind-type.js";
import { type BoundField, bindField, type Escape } from "../field/bound-field.js";
import { type BoundTemplate, bindTemplate, fill } from "../field/fill.js";
import { type BraceField, parseTemplate, type Template, type WholeTemplate } from "./parse-template.js";

type SpecFor = (text: string) => BoundSpec;

/** Parses a template in braces, and binds each field to its spec. */
export function compileTemplate(text: string, specFor: SpecFor, escape?: Escape): BoundTemplate {
  const whole = parseTemplate(text);
  return bindFields(whole, whole, specFor, escape);
}

function bindFields(
  { fields, tail }: Template,
  whole: WholeTemplate,
  specFor: SpecFor,
  escape?: Escape,
): BoundTemplate {
  const bound = fields.map((field) => bindBraceField(field, whole, specFor, escape));
  return bindTemplate(bound, tail, whole.namedArgument + (whole.hasNames ? 1 : 0));
}

export function bindBraceField(
  field: BraceField,
  whole: WholeTemplate,
  specFor: SpecFor,
  escape?: Escape,
): BoundField {
  const spec = field.nested ? bindNestedSpec(field.nested, whole, specFor) : specFor(field.spec);
  return bindField(field, field.argument ?? whole.namedArgument, spec, escape);
}

function bindNestedSpec(nested: Template, whole: WholeTemplate, specFor: SpecFor): BoundField["spec"] {
  const template = bindFields(nested, whole, specFor);
  return (args) => specFor(fill(template, args));
}
