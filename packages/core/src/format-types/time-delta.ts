import { deltaText, relativeText } from "../duration/time-delta.js";
import type { FormatType } from "./format-type.js";
import { A_DURATION } from "./operands.js";

export const TIME_DELTA = {
  subject: "a duration",
  align: "left",
  options: ["= alignment", "sign"],
  takes: A_DURATION,
  write: (seconds, { sign = "-" }) => deltaText(seconds, sign),
  isNarrow: true,
} satisfies FormatType<number>;

export const RELATIVE_TIME = {
  subject: "a relative time",
  align: "left",
  options: [],
  takes: A_DURATION,
  write: (seconds) => relativeText(seconds),
  isNarrow: true,
} satisfies FormatType<number>;
