import { displayWidth } from "@fmt/core";
import { Scanner } from "@fmt/core/kit";
import { BreakPlaces } from "./break-places.js";

/** `line.slice(start, end)`. */
interface Part {
  readonly start: number;
  readonly end: number;
}

/** The part of a line that takes one row of the screen. */
export interface Row extends Part {
  /** Whether a soft hyphen follows it, and has to show. */
  readonly hasHyphen: boolean;
}

export interface RowRules {
  /** The columns of the first row. */
  readonly firstWidth: number;
  /** The columns of the others. */
  readonly width: number;
  readonly hyphens: boolean;
}

/**
 * Fills rows with the words of one line, which holds no tabs or escape sequences. There is at least one row. Only
 * gaps and soft hyphens fall between rows, or after the last.
 */
export function breakLine(line: string, { firstWidth, width, hyphens }: RowRules): Row[] {
  const rows: Row[] = [];
  const clusters = new Scanner(line);
  // Each of its characters is then a cluster of one column.
  const isAscii = /^[ -~]*$/.test(line);
  const places = new BreakPlaces(line, hyphens);
  for (let start = 0; start < line.length; ) {
    const room = rows.length === 0 ? firstWidth : width;
    clusters.end = start;
    const taken = isAscii ? Math.min(room, line.length - start) : fill(clusters, room);
    const reach = isAscii ? start + taken : clusters.end;
    if (reach === line.length) {
      rows.push({ start, end: reach, hasHyphen: false });
      break;
    }

    const hasNoRoomForHyphen = taken >= room && places.showsHyphen(reach);
    const place = places.lastIn(start, hasNoRoomForHyphen ? reach - 1 : reach);
    let next = places.gapEnd(place);
    // A word that no row can hold starts on the current one, as in Python.
    if (place === start || (next < reach && displayWidth(line.slice(next, places.firstFrom(reach))) > room)) {
      const fitting = { start: next, end: reach };
      next =
        (hyphens ? afterLastHyphen(line, fitting) : undefined) ?? lastUntied(line, places, fitting, room);
    }

    const hasHyphen = places.showsHyphen(next) && !(next === reach && hasNoRoomForHyphen);
    const end = hasHyphen ? next - 1 : places.gapStart(next);
    // Indentation that leaves no room for the first word goes, and no empty row stands for it.
    if (end > start) rows.push({ start, end, hasHyphen });
    start = next;
  }
  return rows.length > 0 ? rows : [{ start: 0, end: 0, hasHyphen: false }];
}

/** Moves over what fits in `room`, and at least over one visible cluster. Returns the columns of that. */
function fill(clusters: Scanner, room: number): number {
  const taken = clusters.skip(room);
  return taken === 0 && clusters.next() ? clusters.width + clusters.skip(0) : taken;
}

/** Where the last hyphen in part of a word ends, if something other than hyphens comes before it. */
function afterLastHyphen(line: string, { start, end }: Part): number | undefined {
  const word = line.slice(start, end);
  const hyphen = word.lastIndexOf("-");
  if (hyphen < word.search(/[^-]|$/)) return undefined;
  const clusters = new Scanner(word);
  clusters.end = hyphen;
  clusters.next();
  return start + clusters.end;
}

/** The end of part of a word, or an earlier place if punctuation ties that end to what fits on a row with it. */
function lastUntied(line: string, places: BreakPlaces, { start, end }: Part, room: number): number {
  if (!places.isTied(end)) return end;
  let untied = start;
  let tiedWidth = 0;
  const clusters = new Scanner(line);
  for (clusters.end = start; clusters.end <= end && clusters.next(); tiedWidth += clusters.width) {
    if (clusters.start === start || clusters.width === 0 || places.isTied(clusters.start)) continue;
    untied = clusters.start;
    tiedWidth = 0;
  }
  return tiedWidth <= room ? untied : end;
}
