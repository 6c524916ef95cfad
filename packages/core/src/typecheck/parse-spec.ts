// Mirrors spec/parse-spec.ts. Each step takes one part of the grammar off the front, and hands on the rest.
import type { Digit, Skip } from "./scan.js";

/**
 * A spec taken apart: a union of its options, by the names that a message gives them, and its `Type`.
 * Specs that differ only in their figures give the same union, so the compiler works out their rule once.
 */
export type ParseSpec<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? Rest extends `${Align}${string}`
    ? Alignment<Rest, true>
    : First extends Align
      ? Alignment<Text, false>
      : First extends Digit | "." | "," | "_" | "#" | "+" | "-" | " " | "%"
        ? Sign<Text, false>
        : // TypeScript 5 sees an astral fill as two characters.
          Rest extends `${string}${infer Aligned extends `${Align}${string}`}`
          ? Alignment<Aligned, true>
          : Sign<Text, false>
  : Type<"">;

/** Whatever follows the options. */
export interface Type<Name extends string> {
  name: Name;
}

export type TypeOf<Spec> = Spec extends Type<infer Name> ? Name : never;
export type OptionsOf<Spec> = Extract<Spec, string>;

type Align = "<" | ">" | "^" | "=";

type Alignment<Text extends string, HasFill> = Text extends `${infer First}${infer Rest}`
  ? (First extends "=" ? "= alignment" : never) | Sign<Rest, HasFill>
  : never;

type Sign<Text extends string, HasFill> = Text extends `${"-" | "+" | " "}${infer Rest}`
  ? "sign" | UnsignedZero<Rest, HasFill>
  : UnsignedZero<Text, HasFill>;

type UnsignedZero<Text extends string, HasFill> = Text extends `z${infer Rest}`
  ? "z" | Alternate<Rest, HasFill>
  : Alternate<Text, HasFill>;

type Alternate<Text extends string, HasFill> = Text extends `#${infer Rest}`
  ? "#" | Width<Rest, HasFill>
  : Width<Text, HasFill>;

/** After a fill of its own, a zero is only the first digit of the width. */
type Width<Text extends string, HasFill> =
  | (Text extends `0${string}` ? (HasFill extends true ? never : "leading 0") : never)
  | Separator<Skip<Text, Digit>>;

type Separator<Text extends string> = Text extends `${infer First extends "," | "_"}${infer Rest}`
  ? (First extends "," ? "comma" : "underscore") | Precision<Rest>
  : Precision<Text>;

type Precision<Text extends string> = Text extends `.${infer First}${infer Rest}`
  ? First extends Digit
    ? "precision" | FractionSeparator<Skip<Rest, Digit>>
    : First extends "," | "_"
      ? "grouped fraction" | Threshold<Rest>
      : Type<Text>
  : Threshold<Text>;

type FractionSeparator<Text extends string> = Text extends `${"," | "_"}${infer Rest}`
  ? "grouped fraction" | Threshold<Rest>
  : Threshold<Text>;

type Threshold<Text extends string> = Text extends `(${infer Figure})${infer Rest}`
  ? Skip<Figure, Digit | "."> extends ""
    ? "threshold" | Localized<Rest>
    : Type<Text>
  : Localized<Text>;

/** `L` is an option only before a type of one character. */
type Localized<Text extends string> = Text extends `L${infer Name}${infer Rest}`
  ? Rest extends ""
    ? "L" | Type<Name>
    : Type<Text>
  : Type<Text>;
