type Access = "r" | "w" | "a" | "x";
type AnyOrder<A extends string, B extends string> = `${A}${B}` | `${B}${A}`;
type WithLetter<Letter extends string> =
  | AnyOrder<Access, Letter>
  | AnyOrder<AnyOrder<Access, "+">, Letter>
  | `${Access}${Letter}+`
  | `+${Letter}${Access}`;

/** A mode that opens a file as text: `"r"`, `"w+"`, `"at"`… */
export type TextMode = WithLetter<"" | "t">;

/** A mode that opens a file as bytes: `"rb"`, `"r+b"`, `"ab+"`… */
export type BinaryMode = WithLetter<"b">;

/** A literal must be a mode. A plain `string` passes, and is checked when it is used. */
export type ValidMode<Mode extends string> = string extends Mode
  ? Mode
  : Mode extends TextMode | BinaryMode
    ? Mode
    : TextMode | BinaryMode;
