import { LETTERS, type Letters } from "./letters-table.js";

// `Intl` has letters only for the zones of a locale's own region: in American English, Berlin is "GMT+2".

/** One of the names that a zone has had, with the offset that it stood for, in seconds east of UTC. */
export interface ZoneName {
  readonly letters: string;
  readonly offset: number;
}

/** The entry for an IANA name in any letter case, if that zone has ever had letters. */
export function lettersOf(timeZone: string): Letters | undefined {
  const wanted = timeZone.toLowerCase();
  return LETTERS.find(({ zones }) => zones.some((zone) => zone.toLowerCase() === wanted));
}

/** What a zone called an offset at an instant, or `""` if it had no letters for it. */
export function lettersAt({ first, renamed }: Letters, epoch: number, offset: number): string {
  const change = renamed?.findLast(({ since, minutes }) => since <= epoch && minutes * 60 === offset);
  return change?.letters ?? first[offset / 60] ?? "";
}

/** All the names that a zone has had, the latest first. */
export function namesIn({ first, renamed = [] }: Letters): ZoneName[] {
  const earliest = Object.entries(first).map(([minutes, letters]) => ({ minutes: Number(minutes), letters }));
  return [...earliest, ...renamed]
    .filter(({ letters }) => letters !== "")
    .map(({ minutes, letters }) => ({ letters, offset: minutes * 60 }))
    .reverse();
}
