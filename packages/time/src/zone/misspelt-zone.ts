import { warnOfMisspelt } from "@fmt/core/kit";

const SYNONYMS = { tz: "timeZone", zone: "timeZone" };

/**
 * Warns of a `timeZone` under another name, which would give a time that looks right and is hours off. It runs on
 * every call that has no `timeZone`, so it tries the likely names, and lists the keys only once it has met one.
 */
export function warnOfMisspeltZone(options: object): void {
  const { timezone, time_zone, TimeZone, tz, zone } = options as Record<string, unknown>;
  if ((timezone ?? time_zone ?? TimeZone ?? tz ?? zone) !== undefined) {
    warnOfMisspelt(options, ["timeZone"], SYNONYMS);
  }
}
