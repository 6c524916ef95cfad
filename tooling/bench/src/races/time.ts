import { FORMATS, printSeconds, strftime, strptime, timeAgo } from "@fmt/time";
import { utcFormat, utcParse } from "d3-time-format";
import { format } from "date-fns/format";
import humanizeDuration from "humanize-duration";
import prettyMilliseconds from "pretty-ms";
import peerStrftime from "strftime";
import { format as timeagoFormat } from "timeago.js";
import { race } from "../race.js";
import { below, times } from "../random.js";

const YEAR_SECONDS = 31_536_000;

const dates = times(1000, () => new Date(below(60 * YEAR_SECONDS) * 1000));
// date-fns formats in the host's zone. It is handed Dates whose local fields are the UTC ones, at no cost to it.
const utcDates = dates.map((date) => ({ date, shifted: new Date(date.toISOString().slice(0, -1)) }));
const d3Format = utcFormat(FORMATS.DATETIME);
const d3Parse = utcParse(FORMATS.DATETIME);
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

const now = new Date("2024-07-01T12:00:00Z");
const fromNow = { now };
const relativeToNow = { relativeDate: now };
// timeago.js says "just now" of the first ten seconds.
const pastDates = durations.map((seconds) => new Date(now.getTime() - (10 + seconds) * 1000));

/** A month of timeago.js is a twelfth of a year, and ours is 30 days, so near the end of one they differ by one. */
function sameDistance(ours: unknown, theirs: unknown): boolean {
  if (ours === theirs || !String(ours).includes("month")) return ours === theirs;
  const theirMonths = String(theirs).includes("month") ? Number.parseInt(String(theirs), 10) : 0;
  return Number.parseInt(String(ours), 10) - theirMonths === 1;
}

export const races = [
  race({
    name: "A UTC date",
    goal: 3.5,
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
    goal: 7,
    inputs: dates,
    ours: (date) => strftime(date, zoned),
    peers: { "Intl.DateTimeFormat": (date) => intlFormat.format(date) },
    equivalent: sameFields,
  }),
  race({
    name: "Reading a date",
    goal: 2,
    inputs: dates.map(d3Format),
    ours: (text) => strptime(text, FORMATS.DATETIME).getTime(),
    peers: { "d3-time-format": (text) => d3Parse(text)?.getTime() },
  }),
  race({
    name: "A duration",
    goal: 6,
    inputs: durations,
    ours: (seconds) => printSeconds(seconds),
    peers: {
      "pretty-ms": (seconds) => prettyMilliseconds(seconds * 1000, verbose),
      "humanize-duration": (seconds) => humanize(seconds * 1000),
    },
    equivalent: (ours, theirs, peer) =>
      peer === "pretty-ms" ? secondsIn(ours) === secondsIn(theirs) : ours === theirs,
  }),
  race({
    name: "How long ago",
    goal: 2,
    inputs: pastDates,
    ours: (date) => timeAgo(date, fromNow),
    peers: { "timeago.js": (date) => timeagoFormat(date, "en_US", relativeToNow) },
    equivalent: sameDistance,
  }),
];
