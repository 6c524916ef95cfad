export type { Duration, DurationFields } from "./duration/duration.js";
export { type ShortDurationOptions, shortDuration } from "./duration/short-duration.js";
export { type TimeAgoOptions, timeAgo } from "./duration/time-ago.js";
export {
  type RelativeTimeOptions,
  relativeTimeString,
  type TimeDeltaOptions,
  timeDeltaString,
} from "./duration/time-delta.js";
export type { Timestamp } from "./duration/timestamp.js";
export { compile, format, formatValue } from "./format.js";
export type { CustomType, CustomTypes, FormatterTypes } from "./format-types/custom.js";
export { Formatter } from "./formatter.js";
export type { FormatterOptions } from "./formatter-options.js";
export { FormatError, type FormatErrorCode } from "./input/format-error.js";
export type { TextStream } from "./input/stream.js";
export {
  type FormatSpecificationOptions,
  formatSpecification,
  type SlotAffixes,
} from "./lines/format-specification.js";
export { Format, type FormatOptions } from "./lines/slot-stack.js";
export { Styler, type StylerFormat } from "./lines/styler.js";
export { type Wrapper, wraps } from "./lines/wraps.js";
export type { Sign } from "./number/sign.js";
export { type CompactNumberOptions, compactNumber } from "./quantity/compact-number.js";
export { type ByteMode, type FormatBytesOptions, formatBytes } from "./quantity/format-bytes.js";
export { type ParseBytesOptions, parseBytes } from "./quantity/parse-bytes.js";
export { type SiPrefixOptions, siPrefix } from "./quantity/si-prefix.js";
export { FORMAT, type Formattable } from "./spec/formattable.js";
export type { FieldSpec } from "./spec/style.js";
export { sprintf } from "./sprintf.js";
export type { CompiledTemplate, FormatArgs, SprintfArgs } from "./typecheck/arguments.js";
export { displayWidth } from "./width/display-width.js";
