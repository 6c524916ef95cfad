import { tzOffset } from "@date-fns/tz/tzOffset";
import { cached, checkString, expected, unnamedZone } from "@fmt/core/kit";
import { lettersAt, lettersOf, namesIn, type ZoneName } from "./letters.js";
import { cacheOffsets, type OffsetAt } from "./offset-cache.js";

export const SECONDS_A_DAY = 86_400;

export interface Zone {
  readonly offsetAt: OffsetAt;
  /** The zone's letters, such as `CEST`, or where it has none, a name such as `GMT-3`. */
  readonly nameAt: (epoch: number) => string;
  /** The letters that it has ever had, the latest first. */
  readonly names?: readonly ZoneName[];
}

export const UTC: Zone = { offsetAt: () => 0, nameAt: () => "UTC" };

/** The runtime is asked each time, since the host's zone can change while a program runs. */
export const HOST_ZONE: Zone = {
  offsetAt: (epoch) => unnamedZone().offsetAt(epoch),
  nameAt(epoch) {
    // A host that is set to a bare rule, such as `TZ=XYZ-3`, has no IANA name.
    const { timeZone = "" } = new Intl.DateTimeFormat().resolvedOptions();
    const letters = lettersOf(timeZone);
    return (letters && lettersAt(letters, epoch, HOST_ZONE.offsetAt(epoch))) || unnamedZone().nameAt(epoch);
  },
};

/** Three letters that are no IANA name. Some runtimes guess at these, and take "BST" for Bangladesh. */
const ABBREVIATION = /^(?!CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)[A-Z]{3}$/i;

const lookUp = /* @__PURE__ */ cached((timeZone) => ({
  zone: timeZone === "UTC" || timeZone === "Z" ? UTC : (unnamedZone(timeZone) ?? ianaZone(timeZone)),
}));

/** The zone that an IANA name or an offset stands for. `name` is what a message calls it. */
export function toZone(timeZone: string, name = "timeZone"): Zone {
  checkString(timeZone, name);
  const { zone } = lookUp(timeZone);
  if (zone) return zone;
  const rule = 'a known IANA time zone such as "Europe/Berlin", or an offset such as "+05:30"';
  throw new RangeError(expected(name, rule, timeZone));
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

function ianaZone(timeZone: string): Zone | undefined {
  const clock = ABBREVIATION.test(timeZone) ? undefined : clockIn(timeZone);
  if (clock === undefined) return undefined;
  // `tzOffset` keeps a formatter for good for each spelling that it sees, so it gets only the standard one.
  const standardName = clock.resolvedOptions().timeZone;
  const runtimeName = (epoch: number): string => clock.format(epoch * 1000).replace(/.*\s/, "");
  const offsetAt = cacheOffsets((epoch) => {
    const offset = Math.round(tzOffset(standardName, new Date(epoch * 1000)) * 60);
    // It also loses the sign of an offset like Liberia's -00:44:30, which the zone's name has.
    return offset > 0 && offset < 3600 && runtimeName(epoch).includes("-") ? -offset : offset;
  });
  const letters = lettersOf(timeZone) ?? lettersOf(standardName);
  if (letters === undefined) return { offsetAt, nameAt: runtimeName };
  const nameAt = (epoch: number): string => lettersAt(letters, epoch, offsetAt(epoch)) || runtimeName(epoch);
  return { offsetAt, nameAt, names: namesIn(letters) };
}

function clockIn(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone, hour: "numeric", timeZoneName: "short" });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
