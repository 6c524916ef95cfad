// Mirrors printf/parse-printf.ts.
import type { Before, Count, Digit, MaxCount, Next, Skip, Split, ToClosing, ToIndex } from "./scan.js";
import type { Unreadable } from "./signature.js";

/** One use of an argument: a slot's value, or with type `*` its width or precision. */
export interface Use<Text extends string = string, Source extends Reference = Reference, Type = string> {
  text: Text;
  reference: Source;
  type: Type;
}

/** The argument that nothing, `2$` or `(name)` stands for. */
export interface Reference<
  Addressing = "plain" | "numbered" | "named",
  Argument extends number = number,
  Path = unknown,
> {
  addressing: Addressing;
  argument: Argument;
  path: Path;
}

/** What has been read: a union of uses and faults, how many arguments plain slots took, and the text left. */
interface Read<Uses = unknown, Plain extends Count = Count, Rest extends string = string> {
  uses: Uses;
  plain: Plain;
  rest: Rest;
}

/** Jumps from slot to slot. It gives a union of uses and faults, or `false` if there are too many. */
export type ParsePrintf<
  Text extends string,
  Plain extends Count = [],
  Uses = never,
  Steps extends Count = [],
> = Steps["length"] extends MaxCount
  ? false
  : Text extends `${string}%${infer Opened}`
    ? SplitSlot<Opened> extends Split<infer Slot, infer Rest>
      ? ParsePrintf<Rest, ParseSlot<Slot, Plain>["plain"], Uses | ParseSlot<Slot, Plain>["uses"], Next<Steps>>
      : Unreadable<`%${Before<Opened, " ">}`, "expected a closing )">
    : Uses;

export type TextType = "s" | "r" | "a";
type SlotType = TextType | "c" | "d" | "i" | "u" | "o" | "x" | "X" | "e" | "E" | "f" | "F" | "g" | "G";
type Flag = "-" | "+" | " " | "#" | "0";
type Length = "h" | "l" | "L";

/** Splits what follows a `%` after its name and the first character that is no option. */
type SplitSlot<Text extends string> = Text extends `(${infer Opened}`
  ? SplitName<Opened> extends Split<infer Name, infer Rest>
    ? SplitAfterType<Rest, `(${Name})`>
    : false
  : SplitAfterType<Text, "">;

/** As in Python, a name may hold balanced parentheses. */
type SplitName<Text extends string> = ToClosing<Text, "(", ")">;

type SplitAfterType<Text extends string, Head extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Flag | Digit | Length | "$" | "*" | "."
    ? SplitAfterType<Rest, `${Head}${First}`>
    : Split<`${Head}${First}`, Rest>
  : Split<Head, "">;

/** `[(name)|number$][flags][width][.precision][h|l|L]type`, or the `%` that makes a percent sign. */
type ParseSlot<Text extends string, Plain extends Count> = Text extends "%"
  ? Read<never, Plain>
  : Text extends `(${infer Opened}`
    ? SplitName<Opened> extends Split<infer Name, infer Rest>
      ? ParseOptions<`%${Text}`, [Name], Rest, Plain>
      : never
    : ParseOptions<`%${Text}`, Numbered<Text>["head"], Numbered<Text>["rest"], Plain>;

type ParseOptions<Slot extends string, Mark, Text extends string, Plain extends Count> =
  Precision<Slot, ParseCount<Slot, Skip<Text, Flag>, Plain>> extends Read<
    infer Stars,
    infer Counted,
    infer Rest
  >
    ? Rest extends `${Length | ""}${SlotType}`
      ? Read<Stars | Claim<Slot, Mark, Skip<Rest, Length>, Counted>, Next<Counted>>
      : Read<Unreadable<Slot, "expected a type such as s, d or f; write %% for a percent sign">, Counted>
    : never;

type Precision<Slot extends string, Width extends Read> = Width["rest"] extends `.${infer Rest}`
  ? ParseCount<Slot, Rest, Width["plain"], Width["uses"]>
  : Width;

type ParseCount<
  Slot extends string,
  Text extends string,
  Plain extends Count,
  Stars = never,
> = Text extends `*${infer Rest}`
  ? Read<Stars | Claim<Slot, Numbered<Rest>["head"], "*", Plain>, Next<Plain>, Numbered<Rest>["rest"]>
  : Read<Stars, Plain, Skip<Text, Digit>>;

/** Takes the digits of `2$` off the front of `Text`, if it is there. */
type Numbered<Text extends string> = Text extends `${infer Digits}$${infer Rest}`
  ? ToIndex<Digits> extends number
    ? Split<Digits, Rest>
    : Split<"", Text>
  : Split<"", Text>;

/** The use of the argument that `Mark` stands for: nothing, the digits of `2$`, or a name as a path. */
type Claim<Slot extends string, Mark, Type, Plain extends Count> = Mark extends ""
  ? Use<Slot, Reference<"plain", Plain["length"], []>, Type>
  : Mark extends string
    ? ToIndex<Mark> extends 0
      ? Unreadable<Slot, "arguments are numbered from 1">
      : Use<Slot, Reference<"numbered", Previous<ToIndex<Mark>>, []>, Type>
    : Use<Slot, Reference<"named", 0, Mark>, Type>;

/** One less than `Index`. Past the limit it is `number`, which no count is above, so nothing is checked. */
type Previous<Index, Below extends Count = []> = Next<Below>["length"] extends Index
  ? Below["length"]
  : Below["length"] extends MaxCount
    ? number
    : Previous<Index, Next<Below>>;
