import { errorAt, type Place } from "../input/format-error.js";
import { type Shortcut, takeShortcut } from "../spec/shortcut.js";

/** Makes the text of a field safe. It is given the value too, and the letter of its conversion. */
export type Escape = (text: string, value: unknown, conversion?: string) => string;

/** A field of either language, bound to the code that finds its value and the code that writes it. */
export interface BoundField {
  readonly place: Place;
  readonly before: string;
  /** The index of the argument that is the value, or -1 if it takes `read` to find it. */
  readonly argument: number;
  readonly read: (args: readonly unknown[]) => unknown;
  readonly write: (value: unknown, args: readonly unknown[]) => string;
  readonly shortcut: Shortcut | undefined;
}

/** A template of either language, ready to take its arguments. It is data, so that every call has one target. */
export interface BoundTemplate {
  readonly fields: readonly BoundField[];
  readonly tail: string;
}

/** Writes a template with its arguments. */
export function fill({ fields, tail }: BoundTemplate, args: readonly unknown[]): string {
  let text = "";
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as BoundField;
    const { argument } = field;
    const value = argument >= 0 && argument < args.length ? args[argument] : field.read(args);
    text = addByShortcut(text, value, field) ?? add(text, field.write(value, args), field);
  }
  return text + tail;
}

function addByShortcut(text: string, value: unknown, { shortcut }: BoundField): string | undefined {
  try {
    return shortcut && takeShortcut(text, value, shortcut);
  } catch {
    // The result is too long, which `add` reports.
    return undefined;
  }
}

function add(text: string, piece: string, { before, place }: BoundField): string {
  try {
    return text + before + piece;
  } catch {
    // Joining fails only past the engine's longest string, and a `try` costs less than a look at each length.
    throw errorAt(place, "LIMIT_EXCEEDED", "Cannot add the field", "the result is too long");
  }
}
