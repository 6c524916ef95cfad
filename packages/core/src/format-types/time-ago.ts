import { timeAgo } from "../duration/time-ago.js";
import { type Timestamp, toMilliseconds } from "../duration/timestamp.js";
import type { FormatType, Operand } from "./format-type.js";
import { readWith } from "./operands.js";

/** An instant, read as milliseconds since 1970. */
const AN_INSTANT: Operand<number, Timestamp, "expected seconds, a Date or an ISO 8601 string"> = {
  read: (value, { type }, place) =>
    readWith(() => toMilliseconds(value as Timestamp, "the instant"), value, type, place),
  readsDates: true,
};

export const TIME_AGO = {
  subject: "a time ago",
  align: "left",
  options: [],
  takes: AN_INSTANT,
  write: (epochMilliseconds, { locale }) => timeAgo({ epochMilliseconds }, { locale }),
} satisfies FormatType<number>;
