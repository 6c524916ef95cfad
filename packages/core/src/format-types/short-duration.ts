import { shortDuration } from "../duration/short-duration.js";
import type { FormatType } from "./format-type.js";
import { A_DURATION } from "./operands.js";

export const SHORT_DURATION = {
  subject: "a short duration",
  align: "left",
  options: [],
  takes: A_DURATION,
  write: (seconds) => shortDuration(seconds),
} satisfies FormatType<number>;
