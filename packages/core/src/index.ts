export type { Duration, DurationFields } from "./duration/duration.js";
export { FormatError, type FormatErrorCode } from "./format-error.js";
export type { TextStream } from "./stream.js";
export { displayWidth } from "./width/display-width.js";
