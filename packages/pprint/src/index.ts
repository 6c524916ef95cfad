export type { PformatOptions } from "./pformat/options.js";
export { pformat } from "./pformat/pformat.js";
export { pprint } from "./pprint.js";
export type { PprintOptions, PprintPrinter, PprintSettings } from "./pprint-options.js";
export { pprintday } from "./pprintday.js";
export { strobj } from "./strobj.js";
