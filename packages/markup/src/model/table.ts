import type { TableAlign, TableCells, TableOptions } from "@fmt/document";

export type Alignment = "left" | "center" | "right";

/** What parts the cells of a row that is written as a line of text. */
export const CELL_SEPARATOR = " | ";

/** A table whose cells hold `Content`: trees at first, then spans, and at last what a dialect wrote. */
export interface Table<Content> {
  readonly title: string | undefined;
  readonly columns: readonly Column[];
  readonly header: Row<Content> | undefined;
  readonly rows: readonly Row<Content>[];
  readonly footer: Row<Content> | undefined;
  readonly look: Look;
}

/** The settings of `table` that matter only where it is drawn in characters. */
export type Look = Pick<TableOptions<never>, "border" | "maxWidth" | "rowLines">;

type Column = Partial<TableCells["columns"][number]> & { readonly align: TableAlign };

export type Row<Content> = readonly { readonly content: Content; readonly isNumber: boolean }[];

/** The header, the rows and the footer. */
export function rowsOf<Content>({ header, rows, footer }: Table<Content>): Row<Content>[] {
  return [header, ...rows, footer].filter((row) => row !== undefined);
}

/** The rows and the footer. */
export function bodyOf<Content>({ rows, footer }: Table<Content>): readonly Row<Content>[] {
  return footer ? [...rows, footer] : rows;
}

export function mapCells<From, To>(table: Table<From>, change: (content: From) => To): Table<To> {
  const mapRow = (row: Row<From>): Row<To> =>
    row.map(({ content, isNumber }) => ({ content: change(content), isNumber }));
  const { header, rows, footer } = table;
  return {
    ...table,
    header: header && mapRow(header),
    rows: rows.map(mapRow),
    footer: footer && mapRow(footer),
  };
}
