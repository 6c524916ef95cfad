import type { Formatter, FormatterTypes } from "@fmt/core";
import type { MaxWidth } from "../base/max-width.js";
import type { TableBorder } from "../borders/borders.js";
import type { BorderCharacters } from "../borders/characters.js";
import type { NoTypes, TableColumn } from "./column-types.js";

/** A list of rows, or an object of them. A string is no list, and nor are rows that are still to be awaited. */
export type TableRows<Row> = (Iterable<Row> & object) | Readonly<Record<string, Row>>;

/** `Spec` is every literal `format` among the columns, and `Using` the type of the `formatter`. Calls infer both. */
export interface TableOptions<
  Row,
  Spec extends string = string,
  Using extends TableFormatter = TableFormatter,
> {
  /** The default is every key that any row has, in order of first appearance. */
  readonly columns?: readonly TableColumn<Row, Spec, TypesOf<Using>>[] | undefined;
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
  readonly formatter?: Using | undefined;
}

/** A `Formatter` with any types, from any copy of @fmt/core. */
export type TableFormatter = Pick<Formatter, "formatField">;

/** `TableOptions` for a function that checks specs as `table` does. The rows decide `Row`, and the options the rest. */
export type TableCallOptions<
  Row,
  Spec extends string = string,
  Using extends TableFormatter = TableFormatter,
> = NoInfer<TableOptions<Row, [Spec] extends [never] ? string : Spec, Using>> | InferenceSites<Spec, Using>;

/** Nothing is of this type, but the compiler infers from a branch before it knows that the branch is not taken. */
type InferenceSites<Spec extends string, Using> = [Using] extends [string]
  ? {
      readonly columns?: readonly (PropertyKey | { readonly format?: Spec | NoSpec<Spec> })[];
      readonly formatter?: Using;
    }
  : never;

/** Matches a `format` that is a function, and infers `never` from it. It would else be taken for a spec. */
interface NoSpec<Spec extends string> {
  readonly name: `${Spec}`;
}

/** A formatter that overrides `formatField` may take any spec. */
type TypesOf<Using> =
  Using extends Formatter<infer Types>
    ? unknown extends ThisParameterType<Using["formatField"]>
      ? FormatterTypes
      : Types
    : NoTypes;
