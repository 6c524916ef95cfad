import type { Place } from "../format-error.js";
import type { Renderer } from "../spec/renderer.js";
import { CONVERSIONS } from "./conversions.js";
import { type BoundField, type Escape, type Fill, fillWith } from "./fill.js";
import { type Field, parseTemplate, type Template } from "./parse-template.js";
import { readArgument, readNames, readPath } from "./path.js";

/** Parses a template in braces, and binds each field to the renderer for its spec. */
export function compileTemplate(
  text: string,
  rendererFor: (spec: string) => Renderer,
  escape?: Escape,
): Fill {
  const template = parseTemplate(text);

  function compileFields({ fields, tail }: Template, escape?: Escape): Fill {
    return fillWith(
      fields.map((field) => bindField(field, escape)),
      tail,
    );
  }

  function bindField(field: Field, escape: Escape | undefined): BoundField {
    const { before, argument, path, conversion, spec } = field;
    const render = typeof spec === "string" ? rendererFor(spec) : undefined;
    const fillSpec = typeof spec === "string" ? () => spec : compileFields(spec);
    return {
      place: field,
      before,
      argument: argument === undefined || path.length > 0 ? -1 : argument,
      read(args) {
        const root =
          argument === undefined
            ? readNames(args, template.namedArgument, field)
            : readArgument(args, argument, field);
        return readPath(root, path, field);
      },
      write(value, args) {
        const converted = conversion ? CONVERSIONS[conversion](value) : value;
        const text = (render ?? rendererFor(fillSpec(args)))(converted, field);
        return escape ? escape(text, value, conversion) : text;
      },
      shortcut: conversion || escape ? undefined : render?.shortcut?.(before),
    };
  }

  return compileFields(template, escape);
}

/** The place of a spec that is not part of a template. */
export function loneSpec(spec: string): Place {
  return { template: spec, start: 0, end: spec.length };
}
