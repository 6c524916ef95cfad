import type { Formatter } from "@fmt/core";
import type { MaxWidth } from "../base/max-width.js";
import type { TableBorder } from "../borders/borders.js";
import type { BorderCharacters } from "../borders/characters.js";
import type { CheckedColumns } from "./check-columns.js";
import type { AnyColumn, GivenColumn, TableColumn } from "./column-types.js";

/** A list of rows, or an object of them. A string is no list, and nor are rows that are still to be awaited. */
export type TableRows<Row> =
  (Iterable<Row> & object) | Readonly<Record<string, Row>> | (object extends Row ? ObjectOfAnyRows : never);

/**
 * An object whose type is an interface. That fits no `Record` and tells the compiler nothing of `Row`, so its rows go
 * unchecked. The members that must be absent keep out lists, promises, streams, functions and dates.
 */
interface ObjectOfAnyRows {
  // biome-ignore lint/suspicious/noExplicitAny: an interface fits no other index signature
  readonly [name: string]: any;
  readonly then?: never;
  readonly [Symbol.iterator]?: never;
  readonly [Symbol.asyncIterator]?: never;
  readonly [Symbol.hasInstance]?: never;
  readonly [Symbol.toPrimitive]?: never;
}

export interface TableOptions<Row> {
  /** The default is every key that any row has, in order of first appearance. */
  readonly columns?: readonly TableColumn<Row>[] | undefined;
  /** The default is `"plain"`. `"markdown"` and `"html"` escape cells, and leave wrapping to the reader. */
  readonly border?: TableBorder | BorderCharacters | undefined;
  /** The columns that the table has to fit in, or `"terminal"`. Its widest text columns wrap until it does. */
  readonly maxWidth?: MaxWidth | undefined;
  /** A line above the table. In HTML it is the caption. */
  readonly title?: string | undefined;
  /** `"first-row"` takes the header from the first of the rows, and `false` shows none. */
  readonly header?: boolean | "first-row" | undefined;
  /** Text for `null` and missing cells. */
  readonly empty?: string | undefined;
  /** Whether a rule stands between rows. */
  readonly rowLines?: boolean | undefined;
  /** Gives the columns' specs its locale and its types. */
  readonly formatter?: TableFormatter | undefined;
}

/** A `Formatter` with any types, from any copy of @fmt/core. */
export type TableFormatter = Pick<Formatter, "formatField">;

/**
 * `TableOptions` for a function that checks specs as `table` does. The rows decide `Row`. `Columns`, which
 * must be a `const` type parameter, and `Using` are inferred from the options `columns` and `formatter`.
 */
export type TableCallOptions<Row, Columns = unknown, Using = undefined> =
  | NoInfer<GivenOptions<NonNullable<Row>> & CheckedColumns<Row, Columns, Using>>
  | InferenceSites<Columns, Using>;

interface GivenOptions<Row> extends Omit<TableOptions<Row>, "columns"> {
  /** The default is every key that any row has, in order of first appearance. */
  readonly columns?: (readonly GivenColumn<Row>[] & readonly AnyColumn[]) | undefined;
}

/** Nothing is of this type, but the compiler infers from a branch before it knows that the branch is not taken. */
type InferenceSites<Columns, Using> = [Using] extends [symbol]
  ? { readonly columns?: Columns; readonly formatter?: Using }
  : never;
