import { errorAt, type Place } from "../format-error.js";
import { pad } from "../spec/padding.js";
import { type Shortcut, shortText } from "../spec/shortcut.js";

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
  /** For the shortcut: what goes with a text of each length, made on first use. It starts empty. */
  readonly margins: string[];
}

/** Safely below the longest string of every engine. */
const MAX_LENGTH = 250_000_000;

export function fillWith(fields: readonly BoundField[], tail: string): Fill {
  return (args) => {
    let text = "";
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index] as BoundField;
      const piece = fillField(field, args);
      if (text.length + piece.length > MAX_LENGTH) throw tooLong(field.place);
      text = index === 0 ? piece : text + piece;
    }
    return tail === "" ? text : text + tail;
  };
}

// Joining strings is most of the cost of a template, even when one is empty, so this joins as few as it can.
function fillField(field: BoundField, args: readonly unknown[]): string {
  const { before, argument, shortcut } = field;
  const value = argument >= 0 && argument < args.length ? args[argument] : field.read(args);
  const text = shortcut && shortText(value, shortcut);
  if (shortcut === undefined || text === undefined) return before + field.write(value, args);

  const { padding } = shortcut;
  if (text.length >= padding.width) return before === "" ? text : before + text;
  const isLeft = padding.align === "<";
  field.margins[text.length] ??= (isLeft ? "" : before) + pad("", text.length, padding);
  const margin = field.margins[text.length] as string;
  return isLeft ? (before === "" ? text : before + text) + margin : margin + text;
}

function tooLong(place: Place): Error {
  const rule = `expected a result of at most ${MAX_LENGTH} characters`;
  return errorAt(place, "LIMIT_EXCEEDED", "Cannot add the field", rule);
}
