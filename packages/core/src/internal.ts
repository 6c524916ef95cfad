// What the other @fmt packages need from this one. Outside the promise: any release may change it.

export { isInCalendar } from "./date/calendar.js";
export { epochMilliseconds, outsideCalendar } from "./date/instant.js";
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
export { errorAt, type Place } from "./input/format-error.js";
export { isRaw, RAW } from "./input/raw.js";
export { checkStream, standardStream } from "./input/stream.js";
export { fixed } from "./number/round.js";
export { cached } from "./runtime/cache.js";
export { str } from "./value/conversions.js";
export { literal } from "./value/literal.js";
export { isPlainObject } from "./value/plain-object.js";
export { isObject } from "./value/reflect.js";
export { hasOwnToString, toText } from "./value/to-text.js";
export { textWidth } from "./width/display-width.js";
export { Scanner } from "./width/scanner.js";
export { takeColumns } from "./width/take-columns.js";
