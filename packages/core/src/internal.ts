// What the other @fmt packages need from this one. Outside the promise: any release may change it.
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
