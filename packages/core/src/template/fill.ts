import { errorAt, type Place } from "../format-error.js";
import { type Shortcut, takeShortcut } from "../spec/shortcut.js";

/** A template of either language, ready to take its arguments. */
export type Fill = (args: readonly unknown[]) => string;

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

/** Safely below the longest string of every engine. */
const MAX_LENGTH = 250_000_000;

export function fillWith(fields: readonly BoundField[], tail: string): Fill {
  return (args) => {
    let text = "";
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index] as BoundField;
      const { argument, shortcut } = field;
      const value = argument >= 0 && argument < args.length ? args[argument] : field.read(args);
      const piece = (shortcut && takeShortcut(value, shortcut)) ?? render(field, value, args, text);
      text = index === 0 ? piece : text + piece;
    }
    return text + tail;
  };
}

function render(field: BoundField, value: unknown, args: readonly unknown[], earlier: string): string {
  const piece = field.before + field.write(value, args);
  if (earlier.length + piece.length <= MAX_LENGTH) return piece;
  const rule = `expected a result of at most ${MAX_LENGTH} characters`;
  throw errorAt(field.place, "LIMIT_EXCEEDED", "Cannot add the field", rule);
}
