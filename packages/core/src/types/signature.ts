// What both languages compile to. A problem is a message as a string type, and `never` is no problem.
import type { Count } from "./scan.js";

/** What a template asks of its arguments: a union of demands, and how many arguments they reach. */
export interface Signature<Demands extends Demand = Demand, Arguments extends Count = Count> {
  demands: Demands;
  arguments: Arguments;
}

/** The field `Text` reads `Path` from one argument, and what it finds there must suit a rule. */
export interface Demand<
  Text extends string = string,
  Argument extends number = number,
  Path = unknown,
  Wanted extends Rule = Rule,
  IsNamed extends boolean = boolean,
> {
  text: Text;
  argument: Argument;
  path: Path;
  rule: Wanted;
  isNamed: IsNamed;
}

/** The values that a spec takes, and what to tell someone who gives another. */
export interface Rule<Takes = unknown, Words extends string = string> {
  takes: Takes;
  words: Words;
}

export type AnyValue = Rule<unknown, never>;
export type NumericRule = Rule<number | bigint, "expected a number or a bigint">;

/** The problems among `Found` if there are any; otherwise a signature, unless its count passed the limit. */
export type SignatureOf<Found, Arguments extends Count> = [Found] extends [infer Demands extends Demand]
  ? [Arguments] extends [never]
    ? undefined
    : Signature<Demands, Arguments>
  : Extract<Found, string>;

export type Unreadable<
  Text extends string,
  Words extends string,
> = `Cannot read the template at ${Text}: ${Words}`;
