export { relativeTimeString, shortDuration, timeAgo, timeDeltaString } from "@fmt/core";
export type { Instant } from "./date/instant.js";
export { type NowAndThenOptions, nowAndThen } from "./date/now-and-then.js";
export {
  FORMATS,
  type StrftimeOptions,
  strcrontime,
  strdatetime,
  strftime,
  strftimeat,
  strisodate,
  strlongtime,
} from "./date/strftime.js";
export { type StrptimeOptions, strptime } from "./date/strptime.js";
export { parseDuration } from "./duration/parse-duration.js";
export { type PrintSecondsOptions, printSeconds } from "./duration/print-seconds.js";
export { strfdelta } from "./duration/strfdelta.js";
export type { TimeLocale } from "./locale/locale.js";
