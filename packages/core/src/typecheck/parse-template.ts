// Mirrors template/parse-template.ts.
import type { Before, Containing, Count, MaxCount, Next, Split, ToClosing, ToIndex } from "./scan.js";
import type { Unreadable } from "./signature.js";

/** A template taken apart. Its fields are a union, with a message in place of each one that is malformed. */
export interface Template<Fields, Automatic extends Count> {
  fields: Fields;
  /** How many automatic fields, like `{}`, have had their number. */
  automatic: Automatic;
}

/** `{argument.path[0]!conversion:spec}`. */
export interface Field<
  Text extends string = string,
  Source extends Name = Name,
  Spec extends string = string,
> {
  text: Text;
  name: Source;
  spec: Spec;
}

/** All of a field before its colon. A named field has no argument: its name is the first step of its path. */
export interface Name<
  Numbering = "automatic" | "manual" | "named",
  Argument extends number = number,
  Path = unknown,
  IsConverted = boolean,
> {
  numbering: Numbering;
  argument: Argument;
  path: Path;
  isConverted: IsConverted;
}

/**
 * Jumps from field to field, so the length of the text between them costs nothing. It gives `false` for a
 * template with too many. The usual field ends at the first `}`; all else is left to `ParseBrace`.
 */
export type ParseTemplate<
  Text extends string,
  Automatic extends Count = [],
  Fields = never,
  Steps extends Count = [],
> = Steps["length"] extends MaxCount
  ? false
  : Text extends `${infer Plain}{${infer Body}}${infer Rest}`
    ? `${Plain}{${Body}` extends Containing<"}" | `{${string}${"{" | "["}`>
      ? ParseBrace<Text, Automatic, Fields, Next<Steps>>
      : ParseTemplate<Rest, Numbered<Body, Automatic>, Fields | ParseField<Body, Automatic>, Next<Steps>>
    : Text extends Containing<"{" | "}">
      ? ParseBrace<Text, Automatic, Fields, Next<Steps>>
      : Template<Fields, Automatic>;

/** Reads whatever the first brace of `Text` starts, and goes on from there. */
type ParseBrace<Text extends string, Automatic extends Count, Fields, Steps extends Count> =
  Before<Text, "{"> extends `${infer Plain}}${string}`
    ? Text extends `${Plain}}}${infer Rest}`
      ? ParseTemplate<Rest, Automatic, Fields, Steps>
      : Unreadable<"}", "no field is open; write }} for a brace">
    : Text extends `${string}{${infer Opened}`
      ? Opened extends `{${infer Rest}`
        ? ParseTemplate<Rest, Automatic, Fields, Steps>
        : SplitField<Opened> extends Split<infer Body, infer Rest>
          ? ParseNested<Body, Automatic> extends Template<infer Found, infer Counted>
            ? ParseTemplate<Rest, Counted, Fields | Found, Steps>
            : ParseNested<Body, Automatic>
          : Unreadable<`{${Before<Opened, " ">}`, Unclosed>
      : never;

type Unclosed = "expected a closing }; write {{ for a brace";

/** Splits what follows a `{` at the brace that closes it. Between the square brackets of a name, none counts. */
type SplitField<Text extends string, Read extends string = ""> = Text extends `${infer Steps}[${infer Opened}`
  ? Steps extends Containing<NameEnd>
    ? ToClosing<Text, "{", "}", Read>
    : Opened extends `${infer Key}]${infer Rest}`
      ? SplitField<Rest, `${Read}${Steps}[${Key}]`>
      : false
  : ToClosing<Text, "{", "}", Read>;

type NameEnd = "!" | ":" | "{" | "}";

/** A field, and those in its spec. */
type ParseNested<Body extends string, Automatic extends Count> =
  ParseField<Body, Automatic> extends Field<string, Name, infer Spec extends Containing<"{">>
    ? ParseTemplate<Spec, Numbered<Body, Automatic>> extends Template<infer Inner, infer Counted>
      ? [Extract<Inner, { spec: Containing<"{"> }>] extends [never]
        ? Template<ParseField<Body, Automatic> | Inner, Counted>
        : Unreadable<`{${Body}}`, "a field in a spec cannot have fields in its own spec">
      : ParseTemplate<Spec>
    : Template<ParseField<Body, Automatic>, Numbered<Body, Automatic>>;

type Numbered<Body, Automatic extends Count> = Body extends "" | `${":" | "!" | "." | "["}${string}`
  ? Next<Automatic>
  : Automatic;

/** Splits a field at its first colon outside square brackets. */
type ParseField<
  Body extends string,
  Automatic extends Count,
  Read extends string = "",
> = Body extends `${infer Head}:${infer Spec}`
  ? IsInBrackets<`${Read}${Head}`> extends true
    ? ParseField<Spec, Automatic, `${Read}${Head}:`>
    : FieldOf<`{${Read}${Body}}`, ParseName<`${Read}${Head}`, Automatic["length"]>, Spec>
  : FieldOf<`{${Read}${Body}}`, ParseName<`${Read}${Body}`, Automatic["length"]>, "">;

type IsInBrackets<Text> = Text extends `${string}[${infer Opened}`
  ? Opened extends `${string}]${infer Rest}`
    ? IsInBrackets<Rest>
    : true
  : false;

type FieldOf<Text extends string, Source, Spec extends string> = Source extends Name
  ? Field<Text, Source, Spec>
  : Unreadable<Text, Source & string>;

/** A name and its conversion, or the words for what is wrong with them. */
type ParseName<
  Text extends string,
  Automatic extends number,
> = Text extends `${infer Steps}!${"s" | "r" | "a"}`
  ? ParsePath<Steps, Automatic, true>
  : ParsePath<Text, Automatic, false>;

type ParsePath<Text extends string, Automatic extends number, IsConverted> =
  Text extends Word<Text>
    ? NameOf<Text, Automatic, [], IsConverted>
    : Text extends `${Word<Text>}${infer Steps}`
      ? Keys<Steps> extends infer Path extends unknown[]
        ? NameOf<Word<Text>, Automatic, Path, IsConverted>
        : Keys<Steps>
      : never;

/** The keys of `.a[b]`, or the words for what is wrong with it. */
type Keys<Text extends string, Path extends string[] = []> = Text extends ""
  ? Path
  : Text extends `!${string}`
    ? "expected the conversion !s, !r or !a"
    : Text extends `{${string}`
      ? Unclosed
      : FirstKey<Text> extends Split<infer Key, infer Rest>
        ? Key extends ""
          ? "expected a path of .name and [key]"
          : Keys<Rest, [...Path, Key]>
        : never;

type FirstKey<Text extends string> = Text extends `[${infer Key}]${infer Rest}`
  ? Split<Key, Rest>
  : Text extends `.${infer Steps}`
    ? Split<Word<Steps>, Steps extends `${Word<Steps>}${infer Rest}` ? Rest : never>
    : Split<"", Text>;

/** The start of `Text`, up to the first character with a meaning in a name. */
type Word<Text extends string> =
  Text extends Containing<"." | "[" | "!" | "{">
    ? Before<Before<Before<Before<Text, ".">, "[">, "!">, "{">
    : Text;

type NameOf<
  Head extends string,
  Automatic extends number,
  Path extends unknown[],
  IsConverted,
> = Head extends ""
  ? Name<"automatic", Automatic, Path, IsConverted>
  : ToIndex<Head> extends infer Index extends number
    ? Name<"manual", Index, Path, IsConverted>
    : Name<"named", never, [Head, ...Path], IsConverted>;
