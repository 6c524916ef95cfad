// What the other @fmt packages need from this one. Outside the promise: any release may change it.
export { cached } from "./cache.js";
export { errorAt, type Place } from "./format-error.js";
export { toSeconds, waitSeconds } from "./duration/duration.js";
export {
  checkBoolean,
  checkChoice,
  checkCount,
  checkFunction,
  checkOptions,
  checkString,
  expected,
  MAX_COUNT,
} from "./input/check.js";
export { describe, showControls } from "./input/describe.js";
export { isRaw, RAW } from "./raw.js";
export { textWidth } from "./width/display-width.js";
export { asciiRunEnd, ESCAPE_SEQUENCE, Scanner } from "./width/scanner.js";
export { takeColumns } from "./width/take-columns.js";
