// Holds the types of a call's arguments against a signature. Only what cannot work is a problem.
import type { ForbiddenKey, Found, IsOpaque, ReadItem, ReadPath } from "./path.js";
import type { Count } from "./scan.js";
import type { Demand, Rule, Signature } from "./signature.js";

/** The faults of a compiled template, or else what is missing or unsuitable in `Args`. */
export type Problems<Compiled, Args extends readonly unknown[]> =
  Compiled extends Signature<infer Demands, infer Arguments>
    ? DemandProblem<Demands, Arguments, Args>
    : Extract<Compiled, string>;

/** Arguments that no template of a union uses. */
export type Surplus<Compiled, Args extends readonly unknown[]> = [Compiled] extends [
  Signature<Demand, infer Arguments>,
]
  ? SurplusOver<Arguments, Args>
  : never;

type SurplusOver<Arguments extends Count, Args extends readonly unknown[]> =
  false extends HasSurplus<Arguments, Args> ? never : `Cannot use every argument: ${Tally<Arguments, Args>}`;

type HasSurplus<Arguments, Args> = Arguments extends Count
  ? Args extends readonly [...Arguments, unknown, ...unknown[]]
    ? true
    : false
  : never;

type Tally<Arguments extends Count, Args extends readonly unknown[]> = `expected ${Arguments extends [unknown]
  ? "1 argument"
  : `${Arguments["length"]} arguments`}, got ${Args["length"]}`;

type DemandProblem<
  Asked extends Demand,
  Arguments extends Count,
  Args extends readonly unknown[],
> = Asked extends unknown
  ? ReadItem<Args, Asked["argument"]> extends never
    ? `Cannot find the argument for ${Asked["text"]}: ${Tally<Arguments, Args>}`
    : ArgumentProblem<Asked, ReadItem<Args, Asked["argument"]>["value"]>
  : never;

type ArgumentProblem<Asked extends Demand, Argument> = Asked["path"] extends []
  ? ValueProblem<Argument, Asked["rule"], Asked["text"]>
  : (Asked["isNamed"] extends true ? CanSuit<Argument, object> : true) extends true
    ? PathProblem<Asked, ReadPath<Argument, Asked["path"]>>
    : `Cannot find the name in ${Asked["text"]}: expected an object or a Map, got ${Describe<Argument>}`;

type PathProblem<Asked extends Demand, Read> =
  Read extends Found<infer Value>
    ? ValueProblem<Value, Asked["rule"], Asked["text"]>
    : Read extends ForbiddenKey
      ? `Cannot read ${Read} in ${Asked["text"]}: a path never reaches a prototype or a constructor`
      : `Cannot read ${Read & string} in ${Asked["text"]}: there is no such property`;

export type ValueProblem<Value, Wanted extends Rule, Text extends string> =
  CanSuit<Value, Wanted["takes"]> extends true
    ? never
    : `Cannot format ${Describe<Value>} in ${Text}: ${Wanted["words"]}`;

/** Whether some value of type `Value` is one of `Takes`. */
type CanSuit<Value, Takes> = [Value] extends [Takes]
  ? true
  : true extends Overlaps<Value, Takes>
    ? true
    : false;

type Overlaps<Value, Takes> = Value extends Takes
  ? true
  : [keyof Value] extends [never]
    ? IsOpaque<Value>
    : Takes extends Value
      ? true
      : false;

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
