export type TableBorder = "plain" | "ascii" | "box" | "markdown" | "html";

export type TableAlign = "left" | "right" | "center";

type List = readonly unknown[] | (ArrayBufferView & ArrayLike<unknown>);

/** The keys of any member of a union of objects, or the indexes of an array or a tuple. */
type KeyOf<Row> = Row extends List
  ? number extends Row["length"]
    ? number
    : IndexIn<keyof Row>
  : Exclude<keyof Row, symbol>;

type IndexIn<Key> = Key extends `${infer Index extends number}` ? Index : never;

type ValueAt<Row, Key> = Row extends unknown ? (Key extends keyof Row ? Row[Key] : never) : never;

/** What a column's `format` function gets. An empty cell never reaches it. */
type Formatted<Row, Key> = NonNullable<ValueAt<Row, Key>>;

export interface ColumnSettings<Key, Value, Row> {
  /** The property of each object, or the index in each array. */
  readonly key: Key;
  /** The default is the key for objects, and none for arrays. */
  readonly header?: string | undefined;
  /** A spec such as `",.2f"` or `"iec"`, or a function. Cells that are `null` or missing skip it. */
  readonly format?: string | ((value: Value, row: Row) => unknown) | undefined;
  /** The default is right for a column of numbers, else left. */
  readonly align?: TableAlign | undefined;
  /** The exact columns of its text. Longer cells wrap. */
  readonly width?: number | undefined;
  /** The most columns of its text. Longer cells wrap, but numbers stay whole. */
  readonly maxWidth?: number | undefined;
}

type ColumnFor<Row, Key> = Key extends unknown ? Key | ColumnSettings<Key, Formatted<Row, Key>, Row> : never;

type AnyColumn = ColumnFor<Record<string | number, unknown>, string | number>;

/** Its `format` has no signature, which would compete with that of a generic row's column. */
type ColumnOfNoRows =
  | string
  | number
  | (Omit<ColumnSettings<string | number, never, never>, "format"> & {
      readonly format?: string | CallableFunction | undefined;
    });

/**
 * TypeScript assigns nothing to a conditional type of a type parameter, but does to a property of one, which it
 * looks up in the parameter's constraint. So these are properties, and rows may be of a generic type.
 */
type Lookup<Member, Row = Member> = Member extends unknown
  ? {
      column: [KeyOf<Member>] extends [never] ? AnyColumn : ColumnFor<Row, KeyOf<Member>>;
      name: Member extends List ? never : unknown;
    }
  : never;

/** `keyof Row` for objects, in a form that generic code can satisfy without knowing the keys. */
type NameIn<Row> = keyof Row & Lookup<Row>["name"];

/** A key of `Row`, alone or with settings. Any key will do where none is known, as for `[]` or parsed JSON. */
export type TableColumn<Row> =
  Lookup<Row>["column"] | NameIn<Row> | ([Row] extends [never] ? ColumnOfNoRows : never);

export interface TableOptions<Row> {
  /** The default is every key that any row has, in order of first appearance. */
  readonly columns?: readonly TableColumn<Row>[] | undefined;
  /** The default is `"plain"`. `"markdown"` and `"html"` escape cells, and leave wrapping to the reader. */
  readonly border?: TableBorder | undefined;
  /** The columns that the table has to fit in. Its widest text columns wrap until it does. */
  readonly maxWidth?: number | undefined;
}
