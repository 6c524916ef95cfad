// The compile-time mirror of columns/column-settings.ts.
import type { CheckedSpec } from "@fmt/core/kit";
import type { TableOverflow } from "../cells/fit.js";
import type { TableAlign } from "../columns/column-settings.js";
import type { TotalName } from "../columns/total.js";

/**
 * A key of `Row`, alone or with settings, or a computed column. Any key will do where none is known, as for `[]` or
 * parsed JSON. `Spec` and `Types` are those of `TableOptions`.
 */
export type TableColumn<Row, Spec extends string = string, Types = NoTypes> =
  Lookup<Row, Spec, Types>["column"] | Bare<NameIn<Row>> | ([Row] extends [never] ? ColumnOfNoRows : never);

/**
 * A key alone. Only if every member of a union has a `key` does the compiler see that a column without one is
 * computed, and give its functions their types.
 */
type Bare<Key> = Key & { readonly key?: undefined; toString(): string };

export type NoTypes = Record<never, never>;

interface Appearance {
  /** The default is the key for objects, and none for arrays. */
  readonly header?: string | undefined;
  /** Text for the row of totals. */
  readonly footer?: string | undefined;
  /** The default is right for a column of numbers, else left. `"decimal"` lines up the points. */
  readonly align?: TableAlign | undefined;
  /** The exact columns of its text. Only a number makes it wider. */
  readonly width?: number | undefined;
  /** The most columns of its text. Only a number makes it wider. */
  readonly maxWidth?: number | undefined;
  /** What becomes of a longer cell. The default is `"wrap"`. */
  readonly overflow?: TableOverflow | undefined;
}

interface Contents<Value, Row, Specs, Totals> extends Appearance {
  /** A spec such as `",.2f"` or `"iec"`, or a function. Cells that are `null` or missing skip it. */
  readonly format?: Specs | ((value: Value, row: Row) => unknown) | undefined;
  /** What the footer shows, in the column's format. Empty cells are left out. */
  readonly total?: Totals | ((values: Value[]) => unknown) | undefined;
}

interface ColumnSettings<Key, Value, Row, Specs, Totals> extends Contents<Value, Row, Specs, Totals> {
  /** The property of each object, or the index in each array. A list of plain values has the one key 0. */
  readonly key: Key;
  readonly value?: undefined;
}

// biome-ignore lint/suspicious/noExplicitAny: one setting cannot take its type from another, and `(n) => n * 2` must compile
interface ComputedSettings<Result, Row, Specs, Totals> extends Contents<any, Row, Specs, Totals> {
  /** Computes the cell from its row. */
  readonly value: (row: Row) => Result | null | undefined;
  readonly key?: undefined;
}

type Numeric = number | bigint | { toFixed(...args: never[]): unknown };

/** Those of `Spec` that a cell of this type can suit. Under `f F %` a string may be a numeral. */
type SpecsFor<Value, Spec extends string, Types> = Spec extends unknown
  ? CheckedSpec<Spec, Spec extends DecimalSpec ? AsNumber<Value> : Value, Types>
  : never;

type DecimalSpec = `${string}${"f" | "F" | "%"}`;

type AsNumber<Value> = Value extends string ? number : Value;

/** The totals that some cell of this type can have. */
type TotalsFor<Value> = unknown extends Value
  ? TotalName
  : Value extends Numeric
    ? TotalName
    : Value extends Date
      ? "min" | "max"
      : Numeric extends Value
        ? TotalName
        : never;

/** Strings have a total only under a spec that reads them as numbers. */
interface WithDecimalSpec<Spec> {
  readonly format: string extends Spec ? string : Extract<Spec, DecimalSpec>;
}

/** `Value` is what its functions get. `Known` is what is known of that where the row is of a generic type. */
type KeyedColumn<Key, Value, Row, Known, Spec extends string, Types> =
  | ColumnSettings<Key, Value, Row, SpecsFor<Known, Spec, Types>, TotalsFor<Known>>
  | (Known extends string
      ? ColumnSettings<Key, Value, Row, string, TotalName> & WithDecimalSpec<Spec>
      : never);

/** A computed column for each kind of result, with the specs and the totals that suit it. */
type ComputedColumn<Row, Member, Spec extends string, Types> =
  | ComputedSettings<Numeric, Row, SpecsFor<number, Spec, Types>, TotalName>
  | ComputedSettings<Date, Row, SpecsFor<Date, Spec, Types>, TotalsFor<Date>>
  | ComputedSettings<Numeric | string, Row, SpecsFor<string, Spec, Types>, never>
  | (ComputedSettings<Numeric | string, Row, string, TotalName> & WithDecimalSpec<Spec>)
  | ComputedSettings<object, Row, SpecsFor<unknown, Spec, Types>, never>
  | ComputedSettings<unknown, Row, SpecsFor<Other<Member>, Spec, Types>, TotalsFor<Other<Member>>>;

/** What any other result is checked as. One from a row of unknown values may be anything. */
type Other<Member> = unknown extends Member[keyof Member] ? unknown : boolean;

type List = readonly unknown[] | (ArrayBufferView & ArrayLike<unknown>);

type PlainValue = string | number | bigint | boolean | symbol | Date;

/** The keys of any member of a union of objects, or the indexes of an array or a tuple. */
type KeyOf<Row> = Row extends List
  ? number extends Row["length"]
    ? number
    : IndexIn<keyof Row>
  : Row extends PlainValue | null | undefined
    ? 0
    : Exclude<keyof Row, symbol>;

type IndexIn<Key> = Key extends `${infer Index extends number}` ? Index : never;

type ValueAt<Row, Key> = Row extends PlainValue ? Row : Key extends keyof Row ? Row[Key] : never;

/** An empty cell reaches neither `format` nor `total`. */
type ColumnFor<Row, Member, Key, Spec extends string, Types> = Key extends unknown
  ?
      | Bare<Key>
      | KeyedColumn<Key, NonNullable<ValueAt<Row, Key>>, Row, Present<ValueAt<Member, Key>>, Spec, Types>
  : never;

/** A column that is always empty suits any spec. */
type Present<Value> = [Value] extends [null | undefined] ? unknown : Exclude<Value, null | undefined>;

type AnyRow = Record<string | number, unknown>;

/** Its functions have no signature, which would compete with those of a generic row's column. */
type ColumnOfNoRows =
  | string
  | number
  | (Appearance & {
      readonly key?: string | number;
      readonly value?: CallableFunction;
      readonly format?: string | CallableFunction | undefined;
      readonly total?: TotalName | CallableFunction | undefined;
    });

/**
 * TypeScript assigns nothing to a conditional type of a type parameter, but does to a property of one, which it
 * looks up in the parameter's constraint. So these are properties, and rows may be of a generic type.
 */
type Lookup<Member, Spec extends string = string, Types = NoTypes, Row = Member> = Member extends unknown
  ? {
      column: [KeyOf<Member>] extends [never]
        ?
            | ColumnFor<AnyRow, AnyRow, string | number, Spec, Types>
            | ComputedColumn<AnyRow & Row, AnyRow, Spec, Types>
        : ColumnFor<Row, Member, KeyOf<Member>, Spec, Types> | ComputedColumn<Row, Member, Spec, Types>;
      name: Member extends List | PlainValue ? never : unknown;
    }
  : never;

/** `keyof Row` for objects, in a form that generic code can satisfy without knowing the keys. */
type NameIn<Row> = keyof Row & Lookup<Row>["name"];
