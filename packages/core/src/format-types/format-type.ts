import type { Place } from "../input/format-error.js";
import type { Option } from "../spec/parse-spec.js";
import type { Style } from "../spec/style.js";
import type { Side } from "../width/padding.js";

/** What the letters at the end of a spec stand for. Ours and a user's are alike, in both template languages. */
export interface FormatType<Value = unknown> {
  /** What a message calls its values. */
  readonly subject: string;
  readonly align: Side;
  /** The options that it takes, besides fill, `< > ^` and width. */
  readonly options: readonly Option[];
  readonly takes: Operand<Value>;
  /** Writes a value. Padding comes afterwards. */
  write(value: Value, style: Style): string;
  /** Set if each character that it writes takes one column, so that its text needs no measuring. */
  readonly isNarrow?: true;
  /** Set if it writes the usual values as a layout of this kind does, so that one may stand in for it. */
  readonly layout?: "text" | "integer" | "fixed";
}

/** The values that a type takes. The compiler lets a call give a `Given`, and else says `Words`. */
export interface Operand<Value, Given = unknown, Words extends string = string> {
  /** Gives what `write` needs of a value, or throws the `FormatError` for it. */
  readonly read: (value: unknown, style: Style, place: Place) => Value;
  /** Set if it reads a `Date`, which otherwise takes its spec for a strftime pattern. */
  readonly readsDates?: true;
  /** Never set: it only carries its type to the compile-time checks. */
  readonly rule?: { takes: Given; words: Words };
}
