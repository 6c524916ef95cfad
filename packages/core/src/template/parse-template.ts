import { describe } from "../input/describe.js";
import { errorAt, type Place } from "../input/format-error.js";
import type { Conversion } from "../value/conversions.js";
import { keyStep, type Step } from "./path.js";

/** A template taken apart: its fields, each with the text before it, and the text after the last. */
export interface Template {
  readonly fields: readonly Field[];
  readonly tail: string;
}

interface WholeTemplate extends Template {
  readonly hasNames: boolean;
  /** The argument that holds the named fields: the one after those used by position. */
  readonly namedArgument: number;
}

/** `{argument.path[0]!conversion:spec}`. */
export interface Field extends Place {
  readonly before: string;
  /** The index of its argument. A named field has none: its name is the first step of its path. */
  readonly argument: number | undefined;
  readonly path: readonly Step[];
  readonly conversion: Conversion | undefined;
  /** A spec with fields of its own is a template. */
  readonly spec: string | Template;
}

const TEXT = /[^{}]*/y;
const ESCAPED_BRACE = /\{\{|\}\}/y;
const NAME = /[^.[!:{}]*/y;
const STEP = /\.[^.[!:{}]+|\[[^\]]+\]/y;
const CONVERSION = /![sra](?=[:}])/y;

export function parseTemplate(template: string): WholeTemplate {
  /** The part that is being read: the whole, or a spec with fields. */
  let source = template;
  let index = 0;
  let argumentCount = 0;
  let hasNames = false;
  let isAutomatic: boolean | undefined;

  /** Moves past `pattern` if it comes next, and returns what it matched. */
  function take(pattern: RegExp): string {
    const start = index;
    pattern.lastIndex = start;
    if (pattern.test(source)) index = pattern.lastIndex;
    return source.slice(start, index);
  }

  function parseText(): Template {
    const fields: Field[] = [];
    let text = take(TEXT);
    for (; index < source.length; text += take(TEXT)) {
      const escaped = take(ESCAPED_BRACE);
      if (!escaped) fields.push(parseField(text));
      text = escaped && text + escaped[0];
    }
    return { fields, tail: text };
  }

  function parseField(before: string): Field {
    const [start, outer] = [index, source];
    const fail = (rule: string): never => {
      const place = { template, start, end: Math.min(closingBrace(outer, index) + 1, outer.length) };
      throw errorAt(place, "INVALID_TEMPLATE", "Cannot read the template", rule);
    };
    if (source[index] === "}") fail('no field is open; write "}}" for a brace');
    index++;

    const name = take(NAME);
    const isNamed = /\D/.test(name);
    const path = isNamed ? [keyStep(name)] : [];
    for (let step = take(STEP); step; step = take(STEP)) {
      path.push(step[0] === "." ? keyStep(step.slice(1), true) : keyStep(step.slice(1, -1)));
    }
    const conversion = take(CONVERSION)[1] as Conversion | undefined;
    const close = closingBrace(source, index);
    const next = source[index];
    if (close === source.length || next === "{") fail('expected a closing "}"; write "{{" for a brace');
    if (next === "!") fail('expected the conversion "!s", "!r" or "!a"');
    if (next !== ":" && next !== "}")
      fail(`expected ".name" or "[key]", got ${describe(source.slice(index, close))}`);

    const argument = isNamed ? undefined : Number(name || argumentCount);
    if (argument === undefined) hasNames = true;
    else {
      isAutomatic ??= !name;
      if (isAutomatic !== !name) fail("expected all fields to be numbered, like {0}, or none, like {}");
      argumentCount = Math.max(argumentCount, argument + 1);
    }

    let spec: string | Template = source.slice(index + 1, close);
    if (spec.includes("{")) {
      if (source !== template) fail("a field in a spec cannot have fields in its own spec");
      source = template.slice(0, close);
      index++;
      spec = parseText();
      source = template;
    }
    index = close + 1;
    return { template, start, end: index, before, argument, path, conversion, spec };
  }

  const { fields, tail } = parseText();
  return { fields, tail, hasNames, namedArgument: argumentCount };
}

/** The index of the brace that closes the field around `start`, or the length of `source`. */
function closingBrace(source: string, start: number): number {
  let index = start;
  for (let depth = 1; index < source.length; index++) {
    if (source[index] === "{") depth++;
    else if (source[index] === "}" && --depth === 0) break;
  }
  return index;
}
