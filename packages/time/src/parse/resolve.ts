import { calendar } from "@fmt/core/kit";
import { epochOfClock, SECONDS_A_DAY, UTC, type Zone } from "../zone/zone.js";
import type { Sources } from "./fields.js";
import { errorIn, type Match, textOf, valueOr } from "./found.js";
import { dayResolver } from "./resolve-day.js";
import type { Step } from "./steps.js";

/** Gives the milliseconds since 1970 that a match stands for. */
export type Resolver = (match: Match, zone: Zone) => number;

/** Works out once how a pattern's fields make an instant. A field that comes twice must have one value. */
export function resolverOf(pattern: string, steps: readonly Step[]): Resolver {
  const sources: Sources = {};
  const repeats: { first: number; again: number }[] = [];
  steps.forEach(({ field }, index) => {
    if (field === undefined) return;
    const first = sources[field];
    if (first === undefined) sources[field] = index;
    else repeats.push({ first, again: index });
  });
  const epochOf = epochResolver(sources, pattern);
  const { microsecond, millisecond } = sources;
  return (match, zone) => {
    for (const { first, again } of repeats) {
      if (valueOr(0, match, first) !== valueOr(0, match, again)) {
        throw errorIn(
          match,
          again,
          `${textOf(match, again)} disagrees with ${textOf(match, first)} before it`,
        );
      }
    }
    const fraction =
      microsecond === undefined ? valueOr(0, match, millisecond) : valueOr(0, match, microsecond) / 1000;
    return epochOf(match, zone) * 1000 + Math.floor(fraction);
  };
}

function epochResolver(sources: Sources, pattern: string): Resolver {
  const { epoch, hour, hourOfTwelve, halfOfDay, minute, second, offset, zoneName } = sources;
  if (epoch !== undefined) {
    return (match) => {
      const seconds = valueOr(0, match, epoch);
      if (calendar.includes(seconds)) return seconds;
      throw errorIn(match, epoch, "expected seconds in the years 1 to 9999");
    };
  }
  const dayOf = dayResolver(sources, pattern);
  const hourOf = (match: Match): number =>
    hour !== undefined || hourOfTwelve === undefined
      ? valueOr(0, match, hour)
      : (valueOr(0, match, hourOfTwelve) % 12) + 12 * valueOr(0, match, halfOfDay);
  return (match, zone) => {
    const time = hourOf(match) * 3600 + valueOr(0, match, minute) * 60 + valueOr(0, match, second);
    const clock = dayOf(match) * SECONDS_A_DAY + time;
    if (!calendar.includes(clock)) throw errorIn(match, 0, "expected a date in the years 1 to 9999");
    if (offset !== undefined) return clock - valueOr(0, match, offset);
    if (zoneName !== undefined) return epochByName(clock, zone, match, zoneName);
    return zone === UTC ? clock : epochOfClock(clock, zone);
  };
}

/** A name gives the offset, and so tells the two passes of a repeated hour apart. Some have stood for several. */
function epochByName(clock: number, zone: Zone, match: Match, step: number): number {
  const written = match.text.slice(match.starts[step], match.starts[step + 1]).toUpperCase();
  const meanings = zone.names?.filter(({ letters }) => letters.toUpperCase() === written) ?? [];
  const inForce = meanings
    .map(({ offset }) => clock - offset)
    .filter(
      (epoch) => epoch + zone.offsetAt(epoch) === clock && zone.nameAt(epoch).toUpperCase() === written,
    );
  return inForce.length > 0 ? Math.min(...inForce) : clock - valueOr(0, match, step);
}
