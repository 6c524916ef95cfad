// Spells a signature as a plain tuple type, for where there is no call to check.
import type { Demand, Signature } from "./signature.js";

export type InferArguments<Compiled> =
  Compiled extends Signature<infer Demands, infer Arguments> ? Tuple<Arguments, NeedOf<Demands>> : unknown[];

/** A demand with the argument's index as the first key of its path. */
interface Need<Path extends string[] = string[], Takes = unknown> {
  path: Path;
  takes: Takes;
}

type NeedOf<Asked> =
  Asked extends Demand<string, infer Argument, infer Path extends string[]>
    ? Need<[`${Argument}`, ...Path], Asked["rule"]["takes"]>
    : never;

type Tuple<Arguments, Needs> = { [Index in keyof Arguments]: Meeting<Under<Needs, Index>> };

/** The needs that go through `Key`, with that step taken. */
type Under<Needs, Key> =
  Needs extends Need<[Key & string, ...infer Rest extends string[]], infer Takes> ? Need<Rest, Takes> : never;

type FirstKey<Needs> = Needs extends Need<[infer Key extends string, ...string[]]> ? Key : never;

/** The type that meets all of `Needs`: those on the value itself, and those on what it holds. */
type Meeting<Needs> = Itself<Needs> & ([FirstKey<Needs>] extends [never] ? unknown : Holder<Needs>);

/** A parameter inferred from a union of functions is the intersection of theirs. */
type Itself<Needs> = (Needs extends Need<[], infer Takes> ? (value: Takes) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never;

type Holder<Needs, Keys extends string = FirstKey<Needs>> =
  | Open<{ readonly [Key in Keys]: Meeting<Under<Needs, Key>> }>
  | ReadonlyMap<unknown, unknown>
  | ([Keys] extends [`${number}` | "length"] ? ArrayLike<Item<Needs, Exclude<Keys, "length">>> : never);

type Item<Needs, Keys> = [Keys] extends [never]
  ? unknown
  : Keys extends unknown
    ? Meeting<Under<Needs, Keys>>
    : never;

// biome-ignore lint/suspicious/noExplicitAny: only an index signature of `any` lets in interfaces and classes too
type Open<Shape> = Shape & { readonly [surplus: string]: any };
