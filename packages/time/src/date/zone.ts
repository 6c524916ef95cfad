import { tzOffset } from "@date-fns/tz/tzOffset";
import {
  cached,
  checkString,
  expected,
  lastWord,
  offsetName,
  offsetOf,
  SECONDS_A_DAY,
  zoneNameOf,
} from "@fmt/core/internal";
import { cacheOffsets, type OffsetAt } from "./offset-cache.js";

export interface Zone {
  readonly offsetAt: OffsetAt;
  /** The runtime's short name for the zone, such as `EST` or `GMT+1`. */
  readonly nameAt: (epoch: number) => string;
}

export const UTC: Zone = { offsetAt: () => 0, nameAt: () => "UTC" };

/** Nothing about it is cached, since the host's zone can change while a program runs. */
export const HOST_ZONE: Zone = {
  offsetAt: (epoch) => offsetOf(new Date(epoch * 1000)),
  nameAt: (epoch) => zoneNameOf(new Date(epoch * 1000)),
};

const OFFSET = /^([+-])([01]\d|2[0-3])(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?$/;

/** Three letters that are no IANA name. Some runtimes guess at these, and take "BST" for Bangladesh. */
const ABBREVIATION = /^(?!CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)[A-Z]{3}$/i;

const zoneCalled = /* @__PURE__ */ cached((timeZone): Zone => {
  if (timeZone === "UTC" || timeZone === "Z") return UTC;
  const offset = parseOffset(timeZone);
  if (offset === undefined) return ianaZone(timeZone);
  return { offsetAt: () => offset, nameAt: () => offsetName(offset) };
});

/** Reads a `timeZone` option. */
export function toZone(timeZone: string | undefined, fallback: Zone): Zone {
  if (timeZone === undefined) return fallback;
  checkString(timeZone, "timeZone");
  return zoneCalled(timeZone);
}

/** Reads `Z`, `+05`, `+0530` or `+05:30`, with seconds if need be, as seconds east of UTC. */
export function parseOffset(text: string): number | undefined {
  if (text === "Z") return 0;
  const [, sign, hours, , minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  if (sign === undefined) return undefined;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === "-" ? -size : size;
}

/**
 * The instant at which a zone's clocks show `clock`. A time that a clock change skips or repeats
 * takes the offset from before the change, as it does in Python and in Temporal.
 */
export function epochOfClock(clock: number, { offsetAt }: Zone): number {
  const before = offsetAt(clock - SECONDS_A_DAY);
  const after = offsetAt(clock + SECONDS_A_DAY);
  const onlyAfterFits = offsetAt(clock - before) !== before && offsetAt(clock - after) === after;
  return clock - (onlyAfterFits ? after : before);
}

function ianaZone(timeZone: string): Zone {
  const clock = ABBREVIATION.test(timeZone) ? undefined : clockIn(timeZone);
  if (clock === undefined) {
    const rule = 'a known IANA time zone such as "Europe/Berlin", or an offset such as "+05:30"';
    throw new RangeError(expected("timeZone", rule, timeZone));
  }
  // `tzOffset` keeps a formatter for good for each spelling that it sees, so it gets only the standard one.
  const standardName = clock.resolvedOptions().timeZone;
  const nameAt = (epoch: number): string => lastWord(clock.format(epoch * 1000));
  const offsetAt = cacheOffsets((epoch) => {
    const offset = Math.round(tzOffset(standardName, new Date(epoch * 1000)) * 60);
    // It also loses the sign of an offset like Liberia's -00:44:30, which the zone's name has.
    return offset > 0 && offset < 3600 && nameAt(epoch).includes("-") ? -offset : offset;
  });
  return { offsetAt, nameAt };
}

function clockIn(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone, hour: "numeric", timeZoneName: "short" });
  } catch {
    return undefined;
  }
}
