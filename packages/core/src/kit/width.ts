export { ESCAPE_SEQUENCE } from "../width/escape-sequence.js";
export { Scanner } from "../width/scanner.js";
export { takeColumns } from "../width/take-columns.js";
