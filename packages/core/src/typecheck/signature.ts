// What both languages compile to. A problem is a message as a string type, and `never` is no problem.
import type { Count } from "./scan.js";

/** What a template asks of its arguments: a union of demands, and how many arguments they reach. */
export interface Signature<
  Demands extends Demand = Demand,
  Arguments extends Count = Count,
  Faults = string,
> {
  demands: Demands;
  arguments: Arguments;
  /** What no arguments could put right. */
  faults: Faults;
}

/** The signature of a template with faults: the messages among `Found`. */
export type Malformed<Found> = Signature<never, Count, Extract<Found, string>>;

/** A template that is left to the run time. It demands nothing, of any number of arguments. */
export type Unchecked = Malformed<never>;

/** A field and its need. Fields that differ only in text share a need, so the compiler judges it once. */
export interface Demand<Text extends string = string, Needed extends Need = Need> {
  text: Text;
  need: Needed;
}

/** One argument must have `Path`, and what lies there must suit a rule. */
export interface Need<
  Argument extends number = number,
  Path = unknown,
  Wanted extends Rule = Rule,
  IsNamed extends boolean = boolean,
> {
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

export type Unreadable<
  Text extends string,
  Words extends string,
> = `Cannot read the template at ${Text}: ${Words}`;
