// Mirrors field/path.ts. Each step keeps those members of a union that have the key, and fails if none has.
import type { ToIndex } from "./scan.js";

/** What a read found. The box tells a value of type `never` from no value, which is a bare `never`. */
export interface Found<Value = unknown> {
  value: Value;
}

/** Whether a type says nothing of its values: `any`, `unknown`, `object` or `Object`, but not `{}`. */
export type IsOpaque<Value> = unknown extends Value
  ? true
  : [keyof Value, object] extends [keyof typeof Object.prototype, Value]
    ? Value extends Record<string, unknown>
      ? false
      : true
    : false;

/** An item of an array or a tuple, such as the arguments. */
export type ReadItem<Items extends readonly unknown[], Index> = Items extends unknown
  ? Index extends number
    ? `${Index}` extends keyof Items
      ? Found<Items[Index]>
      : number extends Items["length"] | Index
        ? Found<Items[number]>
        : never
    : never
  : never;

/** What `Path` leads to from `Holder`, or the key at which it stops. */
export type ReadPath<Holder, Path> = Path extends [infer Key extends string, ...infer Rest]
  ? [Holder] extends [never]
    ? Found<never>
    : [ReadStep<Holder, Key>] extends [never]
      ? Key
      : ReadPath<ReadStep<Holder, Key>["value"], Rest>
  : Found<Holder>;

export type ForbiddenKey = "__proto__" | "constructor" | "prototype";

type ReadStep<Holder, Key extends string> = Holder extends null | undefined
  ? never
  : IsOpaque<Holder> extends true
    ? Found
    : Holder extends ReadonlyMap<unknown, infer Entry>
      ? Found<Entry> | ReadProperty<Holder, Key>
      : ReadProperty<Holder, Key>;

type ReadProperty<Holder, Key extends string> = Key extends ForbiddenKey
  ? never
  : Key extends keyof Holder
    ? Found<Holder[Key]>
    : Key extends `${infer Index extends number}`
      ? Holder extends readonly unknown[]
        ? ReadItem<Holder, ToIndex<Key>>
        : ReadIndex<Holder, Index | ToIndex<Key>>
      : ReadHidden<Holder, Key>;

type ReadIndex<Holder, Index> = [Index & keyof Holder] extends [never]
  ? EnumName<Holder>
  : Found<Holder[Index & keyof Holder]>;

/** A numeric enum maps its values back to their names, though `keyof` shows no numbers. */
type EnumName<Holder> = [Holder, keyof Holder] extends [Record<number, infer Name>, string]
  ? unknown extends Name
    ? never
    : Found<Name>
  : never;

/** What `keyof` leaves out: a function's own properties, and private ones, which fail to match even if optional. */
type ReadHidden<Holder, Key extends string> = [Holder, Key] extends [
  CallableFunction | NewableFunction,
  "name" | "length",
]
  ? Found
  : Holder extends object
    ? Holder extends object & { [_ in Key]?: unknown }
      ? never
      : Found
    : never;
