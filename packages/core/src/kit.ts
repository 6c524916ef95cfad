export { toSeconds, waitSeconds } from "./duration/duration.js";
export {
  checkBoolean,
  checkChoice,
  checkCount,
  checkFunction,
  checkOptions,
  checkString,
  expected,
} from "./input/check.js";
export { describe, showControls } from "./input/describe.js";
export { errorAt } from "./input/format-error.js";
export { warnOfMisspelt } from "./input/misspelt.js";
export { isRaw, RAW } from "./input/raw.js";
export { outputStream } from "./input/stream.js";
export * from "./kit/dates.js";
export * from "./kit/templates.js";
export * from "./kit/values.js";
export * from "./kit/width.js";
export { brand, isInstance } from "./runtime/brand.js";
export { cached } from "./runtime/cache.js";
export { processWide } from "./runtime/process-wide.js";
