import type { Place } from "../format-error.js";
import { isRaw } from "../raw.js";
import type { Renderer } from "../spec/renderer.js";
import { CONVERSIONS } from "./conversions.js";
import { type Field, parseTemplate, type Template } from "./parse-template.js";
import { readArgument, readNames, readPath } from "./path.js";

/** A template, or one field of it, made ready to take its arguments. */
export type Fill = (args: readonly unknown[]) => string;

export type Escape = (text: string) => string;

/** Parses a template in braces, and binds each field to the renderer for its spec. */
export function compileTemplate(
  text: string,
  rendererFor: (spec: string) => Renderer,
  escape?: Escape,
): Fill {
  const { namedArgument, ...template } = parseTemplate(text);

  function compileFields({ fields, tail }: Template, escape?: Escape): Fill {
    return joinFields(
      fields.map((field) => ({ before: field.before, fill: compileField(field, escape) })),
      tail,
    );
  }

  function compileField(field: Field, escape: Escape | undefined): Fill {
    const { argument, path, conversion, spec } = field;
    if (typeof spec === "string" && argument !== undefined && path.length === 0 && !conversion && !escape) {
      const render = rendererFor(spec);
      return (args) => render(readArgument(args, argument, field), field);
    }
    const render = typeof spec === "string" ? rendererFor(spec) : undefined;
    const fillSpec = typeof spec === "string" ? () => spec : compileFields(spec);
    return (args) => {
      const root =
        argument === undefined ? readNames(args, namedArgument, field) : readArgument(args, argument, field);
      const value = readPath(root, path, field);
      const converted = conversion ? CONVERSIONS[conversion](value) : value;
      const text = (render ?? rendererFor(fillSpec(args)))(converted, field);
      return escape && !staysRaw(value, conversion) ? escape(text) : text;
    };
  }

  return compileFields(template, escape);
}

/** A raw value is trusted as markup only as itself: its literal, from `!r` or `!a`, is text like any other. */
export function staysRaw(value: unknown, conversion: string | undefined): boolean {
  return isRaw(value) && conversion !== "r" && conversion !== "a";
}

export function joinFields(fields: readonly { before: string; fill: Fill }[], tail: string): Fill {
  return (args) => {
    let text = "";
    for (const { before, fill } of fields) text += before + fill(args);
    return text + tail;
  };
}

/** The place of a spec that is not part of a template. */
export function loneSpec(spec: string): Place {
  return { template: spec, start: 0, end: spec.length };
}
