// The compile-time mirror of columns/column-settings.ts.
import type { TableOverflow } from "../cells/fit.js";
import type { TableAlign } from "../columns/column-settings.js";
import type { TotalName } from "../columns/total.js";

/**
 * A key of `Row`, alone or with settings, or a computed column. Any key will do where none is known, as for `[]` or
 * parsed JSON.
 */
export type TableColumn<Row> =
  Lookup<Row>["column"] | NameIn<Row> | ([Row] extends [never] ? ColumnOfNoRows : never);

/**
 * What a call takes as a column. In a list whose type the compiler infers, a computed column gets `key?: undefined`
 * from the columns beside it, which `TableColumn` cannot allow: see `Keyless`.
 */
export type GivenColumn<Row> = TableColumn<Row> | (Lookup<Row>["computed"] & { readonly key?: undefined });

/**
 * Any column is of this type, even a key alone. Only if every member of a union has a `key` and a `value` does the
 * compiler tell a computed column by them, and give its `format` and `total` functions their types.
 */
export interface AnyColumn extends Partial<Record<keyof KeyedColumn<never, never, never, never>, unknown>> {
  toString(): string;
}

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

interface Contents<Value, Row, Totals> extends Appearance {
  /** A spec such as `",.2f"` or `"iec"`, or a function. Cells that are `null` or missing skip it. */
  readonly format?: string | ((value: Value, row: Row) => unknown) | undefined;
  /** What the footer shows, in the column's format. Empty cells are left out. */
  readonly total?: Totals | ((values: Value[]) => unknown) | undefined;
}

interface KeyedColumn<Key, Value, Row, Totals> extends Contents<Value, Row, Totals> {
  /** The property of each object, or the index in each array. A list of plain values has the one key 0. */
  readonly key: Key;
  readonly value?: undefined;
}

// biome-ignore lint/suspicious/noExplicitAny: one setting cannot take its type from another, and `(n) => n * 2` must compile
interface ComputedColumn<Row> extends Contents<any, Row, TotalName> {
  /** Computes the cell from its row. */
  readonly value: (row: Row) => unknown;
}

/** An optional property would forbid a `key` too, but add `undefined` to the `key` of every `TableColumn`. */
interface Keyless {
  readonly [key: `key${string}`]: never;
}

type Numeric = number | bigint | { toFixed(...args: never[]): unknown };

/** The totals that some cell of this type can have. A string may be a numeral. */
export type TotalsFor<Value> = Value extends Numeric | string
  ? TotalName
  : Value extends Date
    ? "min" | "max"
    : number extends Value
      ? TotalName
      : never;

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

export type ValueAt<Row, Key> = Row extends PlainValue ? Row : Key extends keyof Row ? Row[Key] : never;

/** An empty cell reaches neither `format` nor `total`. `Member` is what is known of a `Row` of a generic type. */
type ColumnFor<Row, Member, Key> = Key extends unknown
  ? Key | KeyedColumn<Key, NonNullable<ValueAt<Row, Key>>, Row, TotalsAt<Member, Key>>
  : never;

type TotalsAt<Member, Key> = TotalsFor<ValueAt<Member, Key>>;

type AnyRow = Record<string | number, unknown>;

/** Its functions have no signature, which would compete with those of a generic row's column. */
type ColumnOfNoRows =
  | string
  | number
  | (AnyContents & { readonly key: string | number; readonly value?: undefined })
  | (AnyContents & Keyless & { readonly value: CallableFunction });

interface AnyContents extends Appearance {
  readonly format?: string | CallableFunction | undefined;
  readonly total?: TotalName | CallableFunction | undefined;
}

/**
 * TypeScript assigns nothing to a conditional type of a type parameter, but does to a property of one, which it
 * looks up in the parameter's constraint. So these are properties, and rows may be of a generic type.
 */
type Lookup<Member, Row = Member> = Member extends unknown
  ? {
      column: [KeyOf<Member>] extends [never]
        ? ColumnFor<AnyRow, AnyRow, string | number> | (ComputedColumn<AnyRow> & Keyless)
        : ColumnFor<Row, Member, KeyOf<Member>> | (ComputedColumn<Row> & Keyless);
      computed: [KeyOf<Member>] extends [never] ? ComputedColumn<AnyRow> : ComputedColumn<Row>;
      name: Member extends List | PlainValue ? never : unknown;
    }
  : never;

/** `keyof Row` for objects, in a form that generic code can satisfy without knowing the keys. */
type NameIn<Row> = keyof Row & Lookup<Row>["name"];
