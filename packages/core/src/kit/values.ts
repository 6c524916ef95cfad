export { str } from "../value/conversions.js";
export { literal } from "../value/literal.js";
