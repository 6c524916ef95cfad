// Looser than assignability, which asks whether every value of a type would do.
import type { IsOpaque } from "./path.js";
import type { Count, Next } from "./scan.js";

/** Whether some value of type `Value` is one of `Takes`. */
export type CanSuit<Value, Takes, Depth extends Count = []> = [Value] extends [Takes]
  ? true
  : true extends Overlaps<Value, Takes, Depth>
    ? true
    : false;

/** The answer for each member of `Value` with each member of `Takes`. */
type Overlaps<Value, Takes, Depth extends Count> = Value extends Takes
  ? true
  : [keyof Value] extends [never]
    ? IsOpaque<Value>
    : Takes extends Value
      ? true
      : Value | Takes extends object
        ? ObjectsOverlap<Value, Takes, Depth>
        : false;

/** A type may hold itself, so what lies deeper than this passes unseen. */
type MaxDepth = 3;

type ObjectsOverlap<Value, Takes, Depth extends Count> = Depth["length"] extends MaxDepth
  ? true
  : [Value, Takes] extends [readonly (infer Item)[], readonly (infer Wanted)[]]
    ? CanSuit<Item, Wanted, Next<Depth>>
    : [Missing<Value, Takes>] extends [never]
      ? AllTrue<PropertySuits<Value, Takes, Next<Depth>>>
      : false;

/** The keys that `Takes` requires and `Value` lacks. */
type Missing<Value, Takes, Key = Exclude<keyof Takes, keyof Value>> = Key extends keyof Takes
  ? Record<never, never> extends Pick<Takes, Key>
    ? never
    : Key
  : never;

/** An answer for each key in common. A `Date` and a duration have none, and so do not overlap. */
type PropertySuits<Value, Takes, Depth extends Count, Key = keyof Value & keyof Takes> = Key extends unknown
  ? CanSuit<Value[Key & keyof Value], Takes[Key & keyof Takes], Depth>
  : never;

/** Whether there are answers, and all are true. */
export type AllTrue<Answers> = [Answers] extends [never] ? false : false extends Answers ? false : true;
