import { textWidth } from "@fmt/core/internal";
import type { Form } from "./form.js";

/** A value that has been read, and is ready to be laid out. `width` is the columns it takes on one line. */
export type Piece = Atom | Block | Entry;

/** Text that is the same in every layout. */
export interface Atom {
  readonly kind: "atom";
  readonly width: number;
  readonly text: string;
  /** Whether it is a number or a hole, which may share a line with its neighbours in a broken list. */
  readonly fills: boolean;
}

/** A container that is not empty. */
export interface Block {
  readonly kind: "block";
  readonly width: number;
  readonly form: Form;
  readonly items: readonly Piece[];
}

/** An item of a `Map`. */
export interface Entry {
  readonly kind: "entry";
  readonly width: number;
  readonly key: Piece;
  readonly value: Piece;
}

export function atom(text: string, width = textWidth(text), fills = false): Atom {
  return { kind: "atom", width, text, fills };
}
