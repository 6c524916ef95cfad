import { errorAt, type Place } from "../format-error.js";
import { describe } from "../input/describe.js";
import type { Conversion } from "./conversions.js";
import { keyStep, type Step } from "./path.js";

/** A template taken apart: its fields, each with the text before it, and the text after the last. */
export interface Template {
  readonly fields: readonly Field[];
  readonly tail: string;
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

/** Takes a template apart, and says which argument holds the named fields: the one after those used by position. */
export function parseTemplate(template: string): Template & { readonly namedArgument: number } {
  const parser = new Parser(template);
  const { fields, tail } = parser.parse(0, template.length, false);
  return { fields, tail, namedArgument: parser.argumentCount };
}

class Parser {
  argumentCount = 0;
  #numbering: "automatic" | "manual" | undefined;
  readonly #template: string;

  constructor(template: string) {
    this.#template = template;
  }

  parse(start: number, end: number, isNested: boolean): Template {
    const template = this.#template;
    const fields: Field[] = [];
    let text = "";
    let index = start;
    for (let brace = this.#find("{}", index, end); brace < end; brace = this.#find("{}", index, end)) {
      text += template.slice(index, brace);
      if (brace + 1 < end && template[brace + 1] === template[brace]) {
        text += template[brace];
        index = brace + 2;
      } else {
        if (template[brace] === "}") this.#fail(brace, brace + 1, 'no field is open; write "}}" for a brace');
        const field = this.#field(text, brace, end, isNested);
        fields.push(field);
        text = "";
        index = field.end;
      }
    }
    return { fields, tail: text + template.slice(index, end) };
  }

  #field(before: string, start: number, limit: number, isNested: boolean): Field {
    const template = this.#template;
    const nameEnd = this.#nameEnd(start + 1, limit);
    const hasConversion = template[nameEnd] === "!";
    const colon = hasConversion ? nameEnd + 2 : nameEnd;
    const close = this.#closingBrace(nameEnd, limit);
    const end = Math.min(close + 1, limit);
    const fail = (rule: string): never => this.#fail(start, end, rule);

    if (close >= limit || template[nameEnd] === "{") fail('expected a closing "}"; write "{{" for a brace');
    const conversion = hasConversion ? template.charAt(nameEnd + 1) : undefined;
    if (conversion && !("sra".includes(conversion) && (colon === close || template[colon] === ":"))) {
      fail('expected the conversion "!s", "!r" or "!a"');
    }
    const { argument, path } = this.#name(template.slice(start + 1, nameEnd), fail);
    const specText = template.slice(colon + 1, close);
    const hasFields = specText.includes("{");
    if (hasFields && isNested) fail("a field in a spec cannot have fields in its own spec");
    const spec = hasFields ? this.parse(colon + 1, close, true) : specText;
    return {
      template,
      start,
      end,
      before,
      argument,
      path,
      conversion: conversion as Conversion | undefined,
      spec,
    };
  }

  /** A name ends at any of `!:{}`, except between square brackets. */
  #nameEnd(start: number, limit: number): number {
    let index = this.#find("!:{}[", start, limit);
    while (index < limit && this.#template[index] === "[") {
      index = this.#find("!:{}[", this.#find("]", index, limit), limit);
    }
    return index;
  }

  #closingBrace(start: number, limit: number): number {
    let index = start;
    for (let depth = 1; index < limit; index++) {
      const character = this.#template[index];
      if (character === "{") depth++;
      else if (character === "}" && --depth === 0) break;
    }
    return index;
  }

  #name(name: string, fail: (rule: string) => never): Pick<Field, "argument" | "path"> {
    const head = name.slice(0, name.search(/[.[]|$/));
    const isNamed = /\D/.test(head);
    const path = isNamed ? [keyStep(head)] : [];
    for (let index = head.length; index < name.length; ) {
      const [step, attribute, key] = /^\.([^.[]+)|^\[([^\]]+)\]/.exec(name.slice(index)) ?? [];
      if (step === undefined) return fail(`expected ".name" or "[key]", got ${describe(name.slice(index))}`);
      path.push(keyStep(attribute ?? (key as string), attribute !== undefined));
      index += step.length;
    }
    return { argument: isNamed ? undefined : this.#number(head, fail), path };
  }

  #number(digits: string, fail: (rule: string) => never): number {
    const numbering = digits === "" ? "automatic" : "manual";
    this.#numbering ??= numbering;
    if (numbering !== this.#numbering) fail("expected all fields to be numbered, like {0}, or none, like {}");
    const argument = digits === "" ? this.argumentCount : Number(digits);
    this.argumentCount = Math.max(this.argumentCount, argument + 1);
    return argument;
  }

  /** The index of the first of `characters` from `start` on, or `limit`. */
  #find(characters: string, start: number, limit: number): number {
    let index = start;
    while (index < limit && !characters.includes(this.#template.charAt(index))) index++;
    return index;
  }

  #fail(start: number, end: number, rule: string): never {
    throw errorAt(
      { template: this.#template, start, end },
      "INVALID_TEMPLATE",
      "Cannot read the template",
      rule,
    );
  }
}
