import { displayWidth } from "@fmt/core";
import { Scanner } from "@fmt/core/kit";
import { BreakPlaces } from "./break-places.js";

/** The part `line.slice(start, end)` of a line, which takes one row of the screen. */
export interface Row {
  readonly start: number;
  readonly end: number;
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
  const places = new BreakPlaces(line, hyphens);
  for (let start = 0; start < line.length; ) {
    const room = rows.length === 0 ? firstWidth : width;
    clusters.end = start;
    const taken = fill(clusters, room);
    const reach = clusters.end;
    if (reach === line.length) {
      rows.push({ start, end: reach, hasHyphen: false });
      break;
    }

    const hasNoRoomForHyphen = taken >= room && places.showsHyphen(reach);
    const place = places.lastIn(start, hasNoRoomForHyphen ? reach - 1 : reach);
    let next = places.gapEnd(place);
    // A word that no row can hold starts on the current one, as in Python.
    if (place === start || (next < reach && displayWidth(line.slice(next, places.firstFrom(reach))) > room)) {
      next =
        cutInWord(line, places, { start: next, end: reach }, hyphens) ?? (place === start ? reach : next);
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

/**
 * Where to cut the start of a long word: after its last hyphen if `hyphens` asks for that, or else as late as
 * punctuation allows. It is undefined where punctuation ties all of it to the rest.
 */
function cutInWord(
  line: string,
  places: BreakPlaces,
  { start, end }: Pick<Row, "start" | "end">,
  hyphens: boolean,
): number | undefined {
  const mayHaveHyphen = hyphens && line.slice(start, end).includes("-");
  if (!mayHaveHyphen && !places.isTied(end)) return end;

  let afterHyphen: number | undefined;
  let untied: number | undefined;
  let hasText = false;
  const clusters = new Scanner(line);
  for (clusters.end = start; clusters.next() && clusters.start <= end; ) {
    if (clusters.start > start && clusters.width > 0 && !places.isTied(clusters.start))
      untied = clusters.start;
    if (line[clusters.start] !== "-") hasText = true;
    else if (hyphens && hasText && clusters.end <= end) afterHyphen = clusters.end;
  }
  return afterHyphen ?? untied;
}
