// What the other @fmt packages build on. It is bound to semver as the index is: see "The kits" in CONTRIBUTING.md.

export { calendar } from "./date/calendar.js";
export { readInstant } from "./date/instant.js";
export { parsePattern } from "./date/parse-pattern.js";
export { compileStrftime } from "./date/strftime.js";
export { unnamedZone } from "./date/zone.js";
export { toSeconds, waitSeconds } from "./duration/duration.js";
export { toMilliseconds } from "./duration/timestamp.js";
export { readSpec } from "./field/read-spec.js";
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
export { readDecimal } from "./number/decimal.js";
export { brand, isInstance } from "./runtime/brand.js";
export { cached } from "./runtime/cache.js";
export { processWide } from "./runtime/process-wide.js";
export { splitTemplate } from "./template/split-template.js";
export type { CheckedPattern, CheckedSpec } from "./typecheck/arguments.js";
export { str } from "./value/conversions.js";
export { hooks } from "./value/hooks.js";
export { literal } from "./value/literal.js";
export { isPlainObject } from "./value/plain-object.js";
export { readValue } from "./value/reader.js";
export { ESCAPE_SEQUENCE } from "./width/escape-sequence.js";
export { Scanner } from "./width/scanner.js";
export { takeColumns } from "./width/take-columns.js";
