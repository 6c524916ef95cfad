import type { Field } from "../field/bound-field.js";
import { keyStep, NO_PATH, type Step } from "../field/path.js";
import { describe } from "../input/describe.js";
import { errorAt } from "../input/format-error.js";
import type { Conversion } from "../value/conversions.js";

/** A template taken apart: its fields, each with the text before it, and the text after the last. */
export interface Template {
  readonly fields: readonly BraceField[];
  readonly tail: string;
}

export interface WholeTemplate extends Template {
  readonly hasNames: boolean;
  /** The argument that holds the named fields: the one after those used by position. */
  readonly namedArgument: number;
}

/** `{argument.path[0]!conversion:spec}`. */
export interface BraceField extends Field {
  /** The index of its argument. A named field has none: its name is the first step of its path. */
  readonly argument: number | undefined;
  /** As it is written. */
  readonly spec: string;
  /** The spec as a template, if it has fields of its own. */
  readonly nested: Template | undefined;
}

const OPEN = 0x7b;
const CLOSE = 0x7d;
const NAME = /[^.[!:{}]*/y;
const STEP = /\.[^.[!:{}]+|\[[^\]]+\]/y;
const CONVERSION = /![sra](?=[:}])/y;

export function parseTemplate(template: string): WholeTemplate {
  const parser = new Parser(template);
  const { fields, tail } = parser.parseText(template);
  return { fields, tail, hasNames: parser.hasNames, namedArgument: parser.argumentCount };
}

/** Each method is given the `source` that it reads: the template, or its start up to the end of a spec with fields. */
class Parser {
  index = 0;
  argumentCount = 0;
  hasNames = false;
  isAutomatic: boolean | undefined;

  constructor(readonly template: string) {}

  parseText(source: string): Template {
    const fields: BraceField[] = [];
    let text = this.takeText(source);
    while (this.index < source.length) {
      const brace = source[this.index];
      if (source[this.index + 1] === brace) {
        this.index += 2;
        text += brace + this.takeText(source);
      } else {
        fields.push(this.parseField(source, text));
        text = this.takeText(source);
      }
    }
    return { fields, tail: text };
  }

  parseField(source: string, before: string): BraceField {
    const start = this.index;
    if (source[start] === "}") this.fail(source, start, 'no field is open; write "}}" for a brace');
    this.index++;

    // Many fields have nothing before their spec, and a look costs less than a pattern that finds nothing.
    const name = this.isAtSpec(source) ? "" : this.take(source, NAME);
    const isNamed = name !== "" && /\D/.test(name);
    const path = this.parsePath(source, isNamed ? [keyStep(name)] : undefined);
    const conversion = this.isAtSpec(source)
      ? undefined
      : (this.take(source, CONVERSION)[1] as Conversion | undefined);
    const close = closingBrace(source, this.index);
    if (close === source.length || !this.isAtSpec(source))
      this.fail(source, start, this.faultAt(source, close));

    const argument = isNamed ? undefined : this.claimArgument(source, start, name);
    this.hasNames ||= isNamed;
    const spec = source.slice(this.index + 1, close);
    const nested = spec.includes("{") ? this.parseNested(source, start, close) : undefined;
    this.index = close + 1;
    const { template, index: end } = this;
    return { template, start, end, before, argument, isNamed, path, conversion, spec, nested };
  }

  /** Adds the steps that come next to those of `path`. */
  parsePath(source: string, path?: Step[]): readonly Step[] {
    while (!this.isAtSpec(source)) {
      const step = this.take(source, STEP);
      if (step === "") break;
      path ??= [];
      path.push(step[0] === "." ? keyStep(step.slice(1), true) : keyStep(step.slice(1, -1)));
    }
    return path ?? NO_PATH;
  }

  parseNested(source: string, start: number, close: number): Template {
    if (source !== this.template)
      this.fail(source, start, "a field in a spec cannot have fields in its own spec");
    this.index++;
    return this.parseText(source.slice(0, close));
  }

  /** Gives the index of the argument that a field's `number`, or its lack of one, stands for. */
  claimArgument(source: string, start: number, number: string): number {
    const isAutomatic = number === "";
    this.isAutomatic ??= isAutomatic;
    if (this.isAutomatic !== isAutomatic) {
      this.fail(source, start, "expected all fields to be numbered, like {0}, or none, like {}");
    }
    const argument = isAutomatic ? this.argumentCount : Number(number);
    this.argumentCount = Math.max(this.argumentCount, argument + 1);
    return argument;
  }

  /** Whether all before a field's spec has been read. */
  isAtSpec(source: string): boolean {
    const next = source[this.index];
    return next === ":" || next === "}";
  }

  /** Moves to the next brace, and returns the text before it. */
  takeText(source: string): string {
    const start = this.index;
    let index = start;
    for (; index < source.length; index++) {
      const code = source.charCodeAt(index);
      if (code === OPEN || code === CLOSE) break;
    }
    this.index = index;
    return source.slice(start, index);
  }

  /** Moves past `pattern` if it comes next, and returns what it matched. */
  take(source: string, pattern: RegExp): string {
    const start = this.index;
    pattern.lastIndex = start;
    if (pattern.test(source)) this.index = pattern.lastIndex;
    return source.slice(start, this.index);
  }

  /** What is wrong with a field whose spec or end should come next. */
  faultAt(source: string, close: number): string {
    const next = source[this.index];
    if (close === source.length || next === "{") return 'expected a closing "}"; write "{{" for a brace';
    if (next === "!") return 'expected the conversion "!s", "!r" or "!a"';
    return `expected ".name" or "[key]", got ${describe(source.slice(this.index, close))}`;
  }

  fail(source: string, start: number, rule: string): never {
    const end = Math.min(closingBrace(source, this.index) + 1, source.length);
    throw errorAt(
      { template: this.template, start, end },
      "INVALID_TEMPLATE",
      "Cannot read the template",
      rule,
    );
  }
}

/** The index of the brace that closes the field around `start`, or the length of `source`. */
function closingBrace(source: string, start: number): number {
  let index = start;
  for (let depth = 1; index < source.length; index++) {
    const code = source.charCodeAt(index);
    if (code === OPEN) depth++;
    else if (code === CLOSE && --depth === 0) break;
  }
  return index;
}
