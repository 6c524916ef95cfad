import type { Place } from "../input/format-error.js";
import type { Renderer } from "../spec/renderer.js";
import { CONVERSIONS } from "../value/conversions.js";
import { type BoundField, type BoundTemplate, type Escape, fill } from "./fill.js";
import { type Field, parseTemplate, type Template } from "./parse-template.js";
import { readArgument, readNames, readPath } from "./path.js";

/** Parses a template in braces, and binds each field to the renderer for its spec. */
export function compileTemplate(
  text: string,
  rendererFor: (spec: string) => Renderer,
  escape?: Escape,
): BoundTemplate {
  const template = parseTemplate(text);

  function bindFields({ fields, tail }: Template, escape?: Escape): BoundTemplate {
    return { fields: fields.map((field) => bindField(field, escape)), tail };
  }

  function bindField(field: Field, escape: Escape | undefined): BoundField {
    const { before, argument, path, conversion, spec } = field;
    const bound = typeof spec === "string" ? rendererFor(spec) : bindFields(spec);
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
        const render = typeof bound === "function" ? bound : rendererFor(fill(bound, args));
        const text = render(converted, field);
        return escape ? escape(text, value, conversion) : text;
      },
      shortcut: conversion || escape || typeof bound !== "function" ? undefined : bound.shortcut?.(before),
    };
  }

  return bindFields(template, escape);
}

/** The place of a spec that is not part of a template. */
export function loneSpec(spec: string): Place {
  return { template: spec, start: 0, end: spec.length };
}
