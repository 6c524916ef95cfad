import { errorAt } from "../input/format-error.js";
import { BUFFER_SIZE, putText, takeText } from "../runtime/text-buffer.js";
import { type BoundField, readField, writeField } from "./bound-field.js";
import { hasShape, MAX_VALUE_LENGTH, NO_FIT, putValue } from "./layouts.js";

/** A template of either language, ready to take its arguments. It is data, so that every call has one target. */
export interface BoundTemplate {
  readonly fields: readonly BoundField[];
  readonly tail: string;
  /** How many arguments it reads. */
  readonly argumentCount: number;
  /** Whether to try writing all of it in the buffer. */
  readonly isBuffered: boolean;
}

/** With more text of its own than this, a template is joined sooner than it is copied. */
const MAX_BUFFERED_TEXT = 48;

/** Past this index, the buffer may lack the room for the template's text and one more value. */
const LAST_SAFE_INDEX = BUFFER_SIZE - MAX_BUFFERED_TEXT - MAX_VALUE_LENGTH;

/**
 * The buffer pays where there is padding or a figure to shape. It is open only to fields with a layout and no
 * path, since those run none of the program's code, which might use the buffer itself.
 */
export function bindTemplate(
  fields: readonly BoundField[],
  tail: string,
  argumentCount: number,
): BoundTemplate {
  let textLength = tail.length;
  let pays = false;
  let isOpen = true;
  for (const { before, hasPath, layouts } of fields) {
    textLength += before.length;
    pays ||= hasShape(layouts);
    isOpen &&= !hasPath && (layouts.text ?? layouts.number) !== undefined;
  }
  return { fields, tail, argumentCount, isBuffered: pays && isOpen && textLength <= MAX_BUFFERED_TEXT };
}

/** Writes a template with its arguments. */
export function fill(template: BoundTemplate, args: readonly unknown[]): string {
  return (template.isBuffered ? fillBuffer(template, args) : undefined) ?? join(template, args);
}

/** Gives nothing as soon as a value needs its type. */
function fillBuffer({ fields, tail }: BoundTemplate, args: readonly unknown[]): string | undefined {
  let end = 0;
  for (let index = 0; index < fields.length; index++) {
    const { before, argument, layouts } = fields[index] as BoundField;
    end = putValue(putText(end, before), args[argument], layouts);
    if (end === NO_FIT || end > LAST_SAFE_INDEX) return undefined;
  }
  return takeText(putText(end, tail));
}

function join({ fields, tail }: BoundTemplate, args: readonly unknown[]): string {
  let text = "";
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as BoundField;
    text = add(text, writeField(field, readField(field, args), args), field);
  }
  return text + tail;
}

function add(text: string, piece: string, { before, field }: BoundField): string {
  try {
    return text + before + piece;
  } catch {
    // Joining fails only past the engine's longest string, and engines differ on the class of that error.
    throw errorAt(field, "LIMIT_EXCEEDED", "Cannot add the field", "the result is too long");
  }
}
