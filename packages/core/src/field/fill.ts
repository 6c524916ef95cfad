import { errorAt } from "../input/format-error.js";
import { BUFFER_SIZE, putText, takeText } from "../runtime/text-buffer.js";
import { type BoundField, readField, writeField } from "./bound-field.js";
import { hasShape, staysBare, suits } from "./layouts.js";
import { MAX_VALUE_LENGTH, NO_FIT, putValue } from "./put-value.js";

/** A template of either language, ready to take its arguments. It is data, so that every call has one target. */
export interface BoundTemplate {
  readonly fields: readonly BoundField[];
  readonly tail: string;
  /** How many arguments it reads. */
  readonly argumentCount: number;
  /** Whether to try writing all of it in the buffer, before joining its pieces. */
  readonly isBuffered: boolean;
  /** Whether it only sets its arguments between its pieces of text, as `Hello {}` does. */
  readonly isBare: boolean;
  /** Whether its values are just the arguments, in their order. */
  readonly isInOrder: boolean;
}

/** With more text of its own than this, a template is joined sooner than it is copied. */
const MAX_BUFFERED_TEXT = 48;

/** Past this index, the buffer may lack the room for the template's text and one more value. */
const LAST_SAFE_INDEX = BUFFER_SIZE - MAX_BUFFERED_TEXT - MAX_VALUE_LENGTH;

const NO_VALUES: readonly unknown[] = [];

/** The buffer pays where every field has a layout, and some have padding or a figure to shape. */
export function bindTemplate(
  fields: readonly BoundField[],
  tail: string,
  argumentCount: number,
): BoundTemplate {
  let textLength = tail.length;
  let allHaveLayouts = true;
  let someHaveShape = false;
  let isInOrder = true;
  for (let index = 0; index < fields.length; index++) {
    const { before, argument, hasPath, layouts } = fields[index] as BoundField;
    textLength += before.length;
    allHaveLayouts &&= (layouts.text ?? layouts.number) !== undefined;
    someHaveShape ||= hasShape(layouts);
    isInOrder &&= argument === index && !hasPath;
  }
  const isBuffered = allHaveLayouts && someHaveShape && textLength <= MAX_BUFFERED_TEXT;
  const isBare = allHaveLayouts && !someHaveShape && isInOrder;
  return { fields, tail, argumentCount, isBuffered, isBare, isInOrder };
}

/** Writes a template with its arguments. */
export function fill(template: BoundTemplate, args: readonly unknown[]): string {
  if (template.isBare) return joinBare(template, args) ?? join(template, args, args);
  if (!template.isBuffered) return join(template, template.isInOrder ? args : NO_VALUES, args);
  const values = template.isInOrder ? args : readAhead(template, args);
  return fillBuffer(template, values) ?? join(template, values, args);
}

/**
 * Reads values before any goes into the buffer, since a getter may use the buffer itself. It stops after one whose
 * writing could throw or run the program's code, so that all still happens in the order of the fields.
 */
function readAhead({ fields }: BoundTemplate, args: readonly unknown[]): unknown[] {
  const values: unknown[] = [];
  for (const field of fields) {
    const value = readField(field, args);
    values.push(value);
    if (!suits(value, field.layouts)) break;
  }
  return values;
}

/** Gives nothing as soon as a value is absent, or needs its type. */
function fillBuffer({ fields, tail }: BoundTemplate, values: readonly unknown[]): string | undefined {
  let end = 0;
  for (let index = 0; index < fields.length; index++) {
    const { before, layouts } = fields[index] as BoundField;
    end = putValue(putText(end, before), values[index], layouts);
    if (end === NO_FIT || end > LAST_SAFE_INDEX) return undefined;
  }
  return takeText(putText(end, tail));
}

/** Gives nothing as soon as a value is absent, or needs its type. */
function joinBare({ fields, tail }: BoundTemplate, args: readonly unknown[]): string | undefined {
  let text = "";
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as BoundField;
    const value = args[index];
    if (!staysBare(value, field.layouts)) return undefined;
    text = add(text, value, field);
  }
  return text + tail;
}

/** `values` are those of the first fields, as far as they have been read. */
function join({ fields, tail }: BoundTemplate, values: readonly unknown[], args: readonly unknown[]): string {
  let text = "";
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as BoundField;
    const value = index < values.length ? values[index] : readField(field, args);
    text = add(text, writeField(field, value, args), field);
  }
  return text + tail;
}

function add(text: string, piece: string | number, { before, field }: BoundField): string {
  try {
    return text + before + piece;
  } catch {
    // Joining fails only past the engine's longest string, and engines differ on the class of that error.
    throw errorAt(field, "LIMIT_EXCEEDED", "Cannot add the field", "the result is too long");
  }
}
