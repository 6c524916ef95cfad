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

export function fillWith(fields: readonly BoundField[], tail: string): Fill {
  return (args) => {
    let text = "";
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index] as BoundField;
      const { argument, shortcut } = field;
      const value = argument >= 0 && argument < args.length ? args[argument] : field.read(args);
      const piece = (shortcut && takeShortcut(value, shortcut)) ?? field.before + field.write(value, args);
      try {
        text = index === 0 ? piece : text + piece;
      } catch {
        // Joining fails only past the engine's longest string, and a `try` costs less than a look at each length.
        throw errorAt(field.place, "LIMIT_EXCEEDED", "Cannot add the field", "the result is too long");
      }
    }
    return text + tail;
  };
}
