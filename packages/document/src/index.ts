export type { TableAlign, TableBorder, TableColumn, TableOptions } from "./table/options.js";
export { table, tableLines } from "./table/table.js";
