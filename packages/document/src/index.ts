export { type ColumnizeOptions, columnize } from "./lines/columnize.js";
export { Document, type DocumentOptions, type DocumentWriteOptions } from "./lines/document.js";
export { Line, type LineOptions } from "./lines/line.js";
export { Section, type SectionOptions, type SectionWriteOptions } from "./lines/section.js";
export type { PaginateMarkup } from "./pages/marked-text.js";
export { type PaginateOptions, paginate } from "./pages/paginate.js";
export type { TableAlign, TableBorder, TableColumn, TableOptions } from "./table/options.js";
export { table, tableLines } from "./table/table.js";
