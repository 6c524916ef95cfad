export { valueFormatter } from "../format.js";
export { parseTemplate } from "../template/parse-template.js";
