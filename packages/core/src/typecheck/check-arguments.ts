// Holds the types of a call's arguments against a signature. Only what cannot work is a problem.
import type { AllTrue, CanSuit } from "./can-suit.js";
import type { ForbiddenKey, Found, ReadItem, ReadPath } from "./path.js";
import type { Count } from "./scan.js";
import type { Demand, Need, Rule, Signature } from "./signature.js";

/** The faults of a compiled template, and what is missing or unsuitable in `Args`. */
export type Problems<Compiled, Args extends readonly unknown[]> =
  Compiled extends Signature<infer Demands, infer Arguments, infer Faults>
    ? Faults | DemandProblem<Demands, Arguments, Args>
    : never;

/** Arguments that no template of a union uses. */
export type Surplus<
  Arguments extends Count,
  Args extends readonly unknown[],
> = number extends Arguments["length"]
  ? never
  : AllTrue<HasSurplus<Arguments, Args>> extends true
    ? `Cannot use every argument: ${Tally<Arguments, Args>}`
    : never;

type HasSurplus<Arguments extends Count, Args> = Arguments extends unknown
  ? Args extends readonly [...Arguments, unknown, ...unknown[]]
    ? true
    : false
  : never;

type Tally<Arguments extends Count, Args extends readonly unknown[]> = `expected ${Arguments extends [unknown]
  ? "1 argument"
  : `${Arguments["length"]} arguments`}, got ${Args["length"]}`;

/** Most arguments plainly fit, which one comparison shows. Only the rest are followed step by step. */
type DemandProblem<
  Asked extends Demand,
  Arguments extends Count,
  Args extends readonly unknown[],
> = Asked extends unknown
  ? [Args] extends [PlainFit<Asked["need"]>]
    ? never
    : Message<NeedFailure<Asked["need"], Arguments, Args>, Asked["text"]>
  : never;

type PlainFit<Needed extends Need> = Needed extends unknown
  ? Record<Needed["argument"], Holding<Needed["path"], Needed["rule"]["takes"]>>
  : never;

/** An object with `Takes` at the end of `Path`. Every object seems to have `toString`, so such a key never fits. */
type Holding<Path, Takes> = Path extends [infer Key extends string, ...infer Rest]
  ? Key extends ForbiddenKey | keyof typeof Object.prototype
    ? never
    : object & Record<Key, Holding<Rest, Takes>>
  : Takes;

/** A message with a gap for the field's text. */
interface Failure<Action extends string = string, Reason extends string = string> {
  action: Action;
  reason: Reason;
}

export type Message<
  Failed extends Failure,
  Text extends string,
> = `Cannot ${Failed["action"]} ${Text}: ${Failed["reason"]}`;

type NeedFailure<Needed extends Need, Arguments extends Count, Args extends readonly unknown[]> =
  ReadItem<Args, Needed["argument"]> extends never
    ? Failure<"find the argument for", Tally<Arguments, Args>>
    : ArgumentFailure<Needed, ReadItem<Args, Needed["argument"]>["value"]>;

type ArgumentFailure<Needed extends Need, Argument> = Needed["path"] extends []
  ? ValueFailure<Argument, Needed["rule"]>
  : (Needed["isNamed"] extends true ? CanSuit<Argument, object> : true) extends true
    ? PathFailure<ReadPath<Argument, Needed["path"]>, Needed["rule"]>
    : Failure<"find the name in", `expected an object or a Map, got ${Describe<Argument>}`>;

type PathFailure<Read, Wanted extends Rule> = Read extends Found
  ? ValueFailure<Read["value"], Wanted>
  : Failure<
      `read ${Read & string} in`,
      Read extends ForbiddenKey
        ? "a path never reaches a prototype or a constructor"
        : "there is no such property"
    >;

export type ValueFailure<Value, Wanted extends Rule> =
  CanSuit<Value, Wanted["takes"]> extends true
    ? never
    : Failure<`format ${Describe<Value>} in`, Wanted["words"]>;

type Describe<Value> = Value extends string
  ? "a string"
  : Value extends number
    ? "a number"
    : Value extends bigint
      ? "a bigint"
      : Value extends boolean
        ? "a boolean"
        : Value extends null | undefined
          ? `${Value}`
          : Value extends Date
            ? "a Date"
            : "this value";
