import { FORMATS, printSeconds, strftime } from "@fmt/time";
import { utcFormat } from "d3-time-format";
import { format } from "date-fns/format";
import humanizeDuration from "humanize-duration";
import prettyMilliseconds from "pretty-ms";
import peerStrftime from "strftime";
import { race } from "../race.js";
import { below, times } from "../random.js";

const YEAR_SECONDS = 31_536_000;

const dates = times(1000, () => new Date(below(60 * YEAR_SECONDS) * 1000));
// date-fns formats in the host's zone. It is handed Dates whose local fields are the UTC ones, at no cost to it.
const utcDates = dates.map((date) => ({ date, shifted: new Date(date.toISOString().slice(0, -1)) }));
const d3Format = utcFormat(FORMATS.DATETIME);
const utcStrftime = peerStrftime.utc();

const zoned = { fmt: FORMATS.DATETIME, timeZone: "America/New_York" };
const intlFormat = new Intl.DateTimeFormat("en-GB", {
  timeZone: zoned.timeZone,
  weekday: "short",
  day: "2-digit",
  month: "short",
  year: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
});

/** Intl has its own punctuation, and its British September is "Sept". */
function sameFields(ours: unknown, theirs: unknown): boolean {
  const fields = (text: unknown): string | undefined =>
    String(text)
      .match(/[A-Z][a-z]{2}|\d+/g)
      ?.join();
  return fields(ours) === fields(theirs);
}

// From seconds to years, evenly by order of magnitude.
const durations = times(1000, () => 1 + below(10 ** (2 + below(7))));
const UNIT_SECONDS = { y: YEAR_SECONDS, w: 604_800, d: 86_400, h: 3600, m: 60, s: 1 };
const humanize = humanizeDuration.humanizer({
  units: ["y", "w", "d", "h", "m", "s"],
  unitMeasures: Object.fromEntries(Object.entries(UNIT_SECONDS).map(([unit, size]) => [unit, size * 1000])),
});
const verbose = { verbose: true };

/** pretty-ms has no weeks and no commas, so its words are added up again. */
function secondsIn(words: unknown): number {
  return [...String(words).matchAll(/(\d+) (\w)/g)].reduce(
    (sum, [, count, unit]) => sum + Number(count) * UNIT_SECONDS[unit as keyof typeof UNIT_SECONDS],
    0,
  );
}

export const races = [
  race({
    name: "A UTC date",
    goal: 2,
    inputs: utcDates,
    ours: ({ date }) => strftime(date, FORMATS.DATETIME),
    peers: {
      strftime: ({ date }) => utcStrftime(FORMATS.DATETIME, date),
      "d3-time-format": ({ date }) => d3Format(date),
      "date-fns": ({ shifted }) => format(shifted, "EEE, dd MMM yyyy 'at' HH:mm:ss"),
    },
  }),
  race({
    name: "A zoned date",
    goal: 2,
    inputs: dates,
    ours: (date) => strftime(date, zoned),
    peers: { "Intl.DateTimeFormat": (date) => intlFormat.format(date) },
    equivalent: sameFields,
  }),
  race({
    name: "A duration",
    goal: 3,
    inputs: durations,
    ours: (seconds) => printSeconds(seconds),
    peers: {
      "pretty-ms": (seconds) => prettyMilliseconds(seconds * 1000, verbose),
      "humanize-duration": (seconds) => humanize(seconds * 1000),
    },
    equivalent: (ours, theirs, peer) =>
      peer === "pretty-ms" ? secondsIn(ours) === secondsIn(theirs) : ours === theirs,
  }),
];
