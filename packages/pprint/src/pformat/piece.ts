import type { Form } from "./form.js";

/** A value that has been read, and is ready to be laid out. A string is the same in every layout. */
export type Piece = string | Block | Entry;

/** A container. */
export interface Block {
  readonly form: Form;
  /** The columns that it takes on one line. */
  readonly width: number;
  readonly items: readonly Piece[];
  /** What the items were read from. */
  readonly values: readonly unknown[];
}

/** An item of a `Map`. */
export interface Entry {
  readonly key: Piece;
  readonly keyWidth: number;
  readonly value: Piece;
}

/** A hole is written as nothing, or as a comma at the end of its list. */
export function isHole(piece: unknown): boolean {
  return piece === "" || piece === ",";
}
