export { str } from "../value/conversions.js";
export { hooks } from "../value/hooks.js";
export { literal } from "../value/literal.js";
export { isPlainObject } from "../value/plain-object.js";
export { readValue } from "../value/reader.js";
