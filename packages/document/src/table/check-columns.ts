// What `TableColumn` cannot say by itself: whether a literal `format` and a `total` suit the cells of their column.
import type { Formatter, FormatterTypes } from "@fmt/core";
import type { CheckedSpec } from "@fmt/core/kit";
import type { TotalName } from "../columns/total.js";
import type { TotalsFor, ValueAt } from "./column-types.js";

/**
 * `unknown`, unless one of `Columns` would always throw. Then `columns` must be the message, which the compiler shows as
 * the type that it expected. `Using` is the type of the formatter.
 */
export type CheckedColumns<Row, Columns, Using> = Verdict<
  Problem<Row, Columns extends readonly (infer Column)[] ? Column : never, TypesOf<Using>>
>;

/**
 * While a problem hangs on a type parameter, the compiler goes by the constraint of the index. That leaves out a branch
 * of `any`, so generic code raises no false alarm.
 */
type Verdict<Message> = {
  passes: unknown;
  [fails: number]: { readonly columns: Message };
  // biome-ignore lint/suspicious/noExplicitAny: see above
}[unknown extends (Message extends unknown ? unknown : never) ? any : "passes"];

type Problem<Row, Column, Types> = Column extends object
  ? CellProblem<
      CellOf<Row, Column>,
      Column extends { readonly format?: infer Format } ? Format : undefined,
      Column,
      Types
    >
  : never;

type CellOf<Row, Column> = Column extends { readonly value: (row: never) => infer Result }
  ? Result
  : Column extends { readonly key: infer Key }
    ? ValueAt<Row, Key>
    : unknown;

/** Empty cells skip both settings, so a column that has no others, or none that are known, has no problem. */
type CellProblem<Cell, Format, Column, Types> = [Cell] extends [null | undefined]
  ? never
  :
      | SpecProblem<Exclude<Cell, null | undefined>, Format, Types>
      | TotalProblem<Exclude<Cell, null | undefined>, Format, Column>;

type DecimalSpec = `${string}${"f" | "F" | "%"}`;

/** Under `f F %` a string may be a numeral. */
type SpecProblem<Value, Format, Types> = Format extends string
  ? Exclude<CheckedSpec<Format, Format extends DecimalSpec ? AsNumber<Value> | Value : Value, Types>, Format>
  : never;

type AsNumber<Value> = Value extends string ? number : never;

type TotalProblem<Value, Format, Column> = Column extends { readonly total: infer Total extends TotalName }
  ? [Total & TotalsFor<true extends ReadsNumerals<Format> ? Value : Exclude<Value, string>>] extends [never]
    ? `Cannot take the ${Total} of this column: expected numbers, or numerals under a format such as .2f`
    : never
  : never;

/** A spec that is no literal may be any. */
type ReadsNumerals<Format> = Format extends DecimalSpec
  ? true
  : Format extends string
    ? Record<never, never> extends Record<Format, unknown>
      ? true
      : false
    : false;

/** A formatter may take any spec if it overrides `formatField`, or if all that is known of it is `TableFormatter`. */
type TypesOf<Using> =
  Using extends Formatter<infer Types>
    ? unknown extends ThisParameterType<Using["formatField"]>
      ? FormatterTypes
      : Types
    : Using extends object
      ? FormatterTypes
      : Record<never, never>;
