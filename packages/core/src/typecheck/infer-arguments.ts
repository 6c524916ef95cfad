// Spells a signature as a plain tuple type, for where there is no call to check.
import type { Demand, Need, Signature } from "./signature.js";

export type InferArguments<Compiled> =
  Compiled extends Signature<infer Demands, infer Arguments> ? Tuple<Arguments, RouteOf<Demands>> : unknown[];

/** A need with the argument's index as the first key of its path. */
interface Route<Path extends string[] = string[], Takes = unknown> {
  path: Path;
  takes: Takes;
}

type RouteOf<Asked> =
  Asked extends Demand<string, Need<infer Argument, infer Path extends string[], infer Wanted>>
    ? Route<[`${Argument}`, ...Path], Wanted["takes"]>
    : never;

type Tuple<Arguments, Routes> = { [Index in keyof Arguments]: Meeting<Under<Routes, Index>> };

/** The routes that go through `Key`, with that step taken. */
type Under<Routes, Key> =
  Routes extends Route<[Key & string, ...infer Rest extends string[]], infer Takes>
    ? Route<Rest, Takes>
    : never;

type FirstKey<Routes> = Routes extends Route<[infer Key extends string, ...string[]]> ? Key : never;

/** The type that meets all of `Routes`: those that end at the value, and those into what it holds. */
type Meeting<Routes> = Itself<Routes> & ([FirstKey<Routes>] extends [never] ? unknown : Holder<Routes>);

/** A parameter inferred from a union of functions is the intersection of theirs. */
type Itself<Routes> = (Routes extends Route<[], infer Takes> ? (value: Takes) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never;

type Holder<Routes, Keys extends string = FirstKey<Routes>> =
  | Open<{ readonly [Key in Keys]: Meeting<Under<Routes, Key>> }>
  | ReadonlyMap<unknown, unknown>
  | ([Keys] extends [`${number}` | "length"] ? ArrayLike<Item<Routes, Exclude<Keys, "length">>> : never);

type Item<Routes, Keys> = [Keys] extends [never]
  ? unknown
  : Keys extends unknown
    ? Meeting<Under<Routes, Keys>>
    : never;

// biome-ignore lint/suspicious/noExplicitAny: only an index signature of `any` lets in interfaces and classes too
type Open<Shape> = Shape & { readonly [surplus: string]: any };
