import { displayWidth } from "@fmt/core";
import { stripAnsi } from "../ansi/escapes.js";
import { BreakPlaces } from "./break-places.js";

/** The columns of the widest word in `text`, which is the least width at which `wordWrap` splits no word. */
export function widestWord(text: string): number {
  let widest = 0;
  for (const line of stripAnsi(text).split(/[\t\n]/)) {
    const places = new BreakPlaces(line, false);
    for (let start = places.gapEnd(0); start < line.length; ) {
      const end = places.firstFrom(start + 1);
      widest = Math.max(widest, displayWidth(line.slice(start, end)) + (places.showsHyphen(end) ? 1 : 0));
      start = places.gapEnd(end);
    }
  }
  return widest;
}
